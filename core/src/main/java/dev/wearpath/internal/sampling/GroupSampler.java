package dev.wearpath.internal.sampling;

import dev.wearpath.data.UnitPath;
import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestGroup;
import java.util.Arrays;

/** Draws the units of one group in three stages: the unit effect, the true wear, and what the gauges read. Immutable. */
public final class GroupSampler {
    private final TestGroup group;
    private final long firstUnit;
    private final UnitEffects effects;
    private final WearLaw law;
    private final Gauge[] gauges;

    /** For a group whose units are numbered from {@code firstUnit}; the test's first is 0. */
    GroupSampler(Parameters parameters, TestGroup group, long firstUnit) {
        this.group = group;
        this.firstUnit = firstUnit;
        effects = new UnitEffects(parameters);
        law = WearLaw.of(parameters, group);
        gauges = new Gauge[parameters.model().indicators().size()];
        Arrays.setAll(gauges, j -> new Gauge(parameters, j));
    }

    public TestGroup group() {
        return group;
    }

    public long firstUnit() {
        return firstUnit;
    }

    /** The number after that of its last unit. */
    public long endUnit() {
        return firstUnit + group.units();
    }

    public Cursor cursor(long seed) {
        return new Cursor(RandomStream.of(seed, firstUnit));
    }

    /** One thread's stream and scratch space, so that drawing a unit allocates nothing. */
    public final class Cursor {
        private final RandomStream random;
        private final WearLaw.Sampler wear;
        private final double[] beta = new double[gauges.length];
        private final double[][] readings = new double[gauges.length][];

        private Cursor(RandomStream random) {
            this.random = random;
            wear = law.sampler(random);
            for (int j = 0; j < readings.length; j++) {
                readings[j] = new double[group.inspections().size()];
            }
        }

        /** A unit's readings by indicator and inspection, which the next call overwrites. */
        public double[][] readings(long unit) {
            random.restart(unit);
            effects.draw(random, beta);
            wear.draw(beta, readings);
            for (int j = 0; j < gauges.length; j++) {
                gauges[j].read(random, readings[j]);
            }
            return readings;
        }

        UnitPath path(long unit) {
            return UnitPath.of(Long.toString(unit + 1), group.loading(), group.inspections(), readings(unit));
        }
    }
}
