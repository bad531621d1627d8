package dev.wearpath.internal.sampling;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Progress;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.internal.compile.CompiledModel;
import dev.wearpath.internal.gauge.Gauge;
import dev.wearpath.internal.likelihood.DataColumns;
import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.internal.parts.ModelParts;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;

/**
 * Gives, for each seed, new data from the test that made some data: the same stresses, times and missed readings.
 * Immutable.
 */
public final class Resampler implements LongFunction<DegradationData> {
    private final List<UnitPath> originals = new ArrayList<>();
    private final TestSampler simulation;
    private final TestSize size;
    private final ModelParts parts;
    private final DataColumns columns;
    /** For each indicator, the gauge's error at time 0; simulation alone takes that reading as exact. */
    private final double[] errorAtZero;

    private final boolean complete;

    public Resampler(Parameters parameters, DegradationData data) {
        List<TestGroup> groups = new ArrayList<>();
        for (UnitPath unit : data.units()) {
            if (unit.schedule().end() > 0) {
                originals.add(unit);
                TestGroup group = new TestGroup(1, unit.loading(), unit.schedule());
                TestGroup last = groups.isEmpty() ? null : groups.get(groups.size() - 1);
                if (last != null
                        && last.loading().equals(group.loading())
                        && last.inspections().equals(group.inspections())) {
                    groups.set(groups.size() - 1, new TestGroup(last.units() + 1, last.loading(), last.inspections()));
                } else {
                    groups.add(group);
                }
            }
        }
        TestPlan test = new TestPlan(groups);
        size = TestSize.of(parameters, test);
        if (!size.isHoldable()) {
            throw new InvalidInputException(
                    "interval",
                    "The data are past the limit of what can be resampled.",
                    "Use Wald or profile intervals, which serve well for so many readings.");
        }
        simulation = new TestSampler(parameters, test);
        double[] values = parameters.values();
        parts = CompiledModel.of(parameters.model()).parts().bind(values);
        columns = new DataColumns(parts, data);
        errorAtZero = new double[parts.indicators().size()];
        Arrays.setAll(
                errorAtZero,
                j -> columns.isExactAtZero(j) ? 0 : Math.sqrt(parts.indicator(j).errorVariance(values)));
        complete = data.indicators().size() == errorAtZero.length
                && data.readings() == size.readings()
                && Arrays.stream(errorAtZero).allMatch(sd -> sd == 0);
    }

    public TestSize size() {
        return size;
    }

    @Override
    public DegradationData apply(long seed) {
        DegradationData full = simulation.data(seed, Progress.NONE);
        if (complete) {
            return full;
        }
        RandomStream random = RandomStream.of(seed, -1);
        List<UnitPath> units = new ArrayList<>();
        for (UnitPath original : originals) {
            UnitPath drawn = full.units().get(units.size());
            int times = original.schedule().size();
            int skipped = drawn.schedule().size() - times;
            double[][] readings = new double[errorAtZero.length][times];
            for (int j = 0; j < errorAtZero.length; j++) {
                for (int k = 0; k < times; k++) {
                    readings[j][k] = columns.hasReading(original, j, k) ? drawn.reading(j, k + skipped) : Double.NaN;
                }
                double error = skipped == 0 ? errorAtZero[j] * random.normal() : 0;
                if (error != 0 && !Double.isNaN(readings[j][0])) {
                    Gauge gauge = parts.indicator(j).gauge();
                    readings[j][0] = gauge.reading(gauge.direction() * error);
                }
            }
            units.add(UnitPath.of(original.id(), original.loading(), original.schedule(), readings));
        }
        return new DegradationData(full.indicators(), units);
    }
}
