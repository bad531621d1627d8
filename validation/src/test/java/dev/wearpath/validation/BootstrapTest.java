package dev.wearpath.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.ComputationException;
import dev.wearpath.Quantity;
import dev.wearpath.data.DegradationData;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Estimator;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.Interval;
import dev.wearpath.internal.parts.Scale;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;

/** Six increments of plain Wiener wear are a normal sample, whose exact limits are known. */
class BootstrapTest {
    private static final DegradationModel MODEL = DegradationModel.builder()
            .indicator(Indicator.wiener("wear").threshold(20))
            .build();
    private static final DegradationData DATA = Simulation.of(
                    Parameters.of(MODEL, Map.of("wear.rate", 1.0, "wear.sigma", 0.01)),
                    TestPlan.of(TestGroup.of(2, StressLevels.none(), Schedule.every(1, 3))))
            .data(1);
    private static final Fit FIT = Estimator.maximumLikelihood().fit(MODEL, DATA, 0);

    /** Gives the point estimates alone, and fails at every so-manyth call. */
    private record Flaky(String name, int period, AtomicInteger calls) implements Estimator {
        @Override
        public Fit fit(DegradationModel model, DegradationData data, long seed) {
            if (calls.incrementAndGet() % period == 0) {
                throw new ComputationException("no convergence", "It did not converge.");
            }
            return Fit.of(
                    this, Estimator.maximumLikelihood().fit(model, data, seed).parameters(), data);
        }
    }

    private static Interval limits(Estimate estimate) {
        return Objects.requireNonNull(estimate.interval());
    }

    @Test
    void limitsAreThoseOfStudentAndChiSquare() {
        Estimates found = Bootstrap.parametric().resamples(3999).estimates(FIT, MODEL.parameters(), 0.95, 1);
        double rate = FIT.parameters().get("wear.rate");
        double sigma = FIT.parameters().get("wear.sigma");
        var tolerance = within(4.5 * Math.sqrt(0.025 * 0.975 / 3999));
        var t = new TDistribution(5);
        Interval onRate = limits(found.get("wear.rate"));
        assertThat(t.cumulativeProbability((onRate.lower() - rate) * Math.sqrt(5) / sigma))
                .isCloseTo(0.025, tolerance);
        assertThat(t.cumulativeProbability((onRate.upper() - rate) * Math.sqrt(5) / sigma))
                .isCloseTo(0.975, tolerance);
        var chi = new ChiSquaredDistribution(5);
        Interval onSigma = limits(found.get("wear.sigma"));
        assertThat(chi.cumulativeProbability(6 * Math.pow(sigma / onSigma.upper(), 2)))
                .isCloseTo(0.025, tolerance);
        assertThat(chi.cumulativeProbability(6 * Math.pow(sigma / onSigma.lower(), 2)))
                .isCloseTo(0.975, tolerance);
    }

    @Test
    void threadsDoNotChangeTheResult() {
        List<Quantity> life = List.of(Target.quantile(0.1), Target.mean());
        Bootstrap bootstrap = Bootstrap.parametric().resamples(99);
        assertThat(bootstrap.threads(3).estimates(FIT, life, 0.95, 2))
                .isEqualTo(bootstrap.threads(1).estimates(FIT, life, 0.95, 2));
    }

    @Test
    void failuresAreCountedAndTheRestGiveAStandardError() {
        Flaky flaky = new Flaky("flaky", 10, new AtomicInteger());
        Estimates found = Bootstrap.parametric()
                .threads(1)
                .estimates(Fit.of(flaky, FIT.parameters(), DATA), MODEL.parameters(), 0.95, 3);
        assertThat(flaky.calls()).hasValue(999);
        assertThat(found.notes()).singleElement().asString().startsWith("99 of 999 bootstrap resamples failed");
        double se = FIT.parameters().get("wear.sigma") / Math.sqrt(6);
        assertThat(found.get("wear.rate").se()).isCloseTo(se, within(4.5 * se / Math.sqrt(2 * 900)));
    }

    @Test
    void mostlyFailedResamplesGiveNoLimits() {
        Fit fit = Fit.of(new Flaky("broken", 1, new AtomicInteger()), FIT.parameters(), DATA);
        assertThatThrownBy(() -> Bootstrap.parametric().resamples(39).estimates(fit, MODEL.parameters(), 0.95, 1))
                .isInstanceOf(ComputationException.class)
                .hasMessageContaining("39 of 39");
    }

    @Test
    void infiniteLivesLeaveTheUpperLimitOpen() {
        List<Statistic> resampled = IntStream.range(0, 99)
                .mapToObj(b -> new Statistic(Scale.LOG, b < 90 ? (b - 49) / 50.0 : Double.POSITIVE_INFINITY, 0))
                .toList();
        List<String> notes = new ArrayList<>();
        Estimate found = new BootstrapSample(
                        new Estimate("B10", 1, null, null), new Statistic(Scale.LOG, 0, 0), resampled)
                .estimate(0.9, notes);
        assertThat(limits(found).lower()).isCloseTo(Math.exp(-0.9), within(1e-9));
        assertThat(limits(found).upper()).isInfinite();
        assertThat(found.se()).isNull();
        assertThat(notes).hasSize(2);
    }

    @Property(tries = 50, seed = "1")
    void aHigherLevelGivesWiderLimits(@ForAll @Size(39) List<@DoubleRange(min = -3, max = 3) Double> values) {
        List<Statistic> resampled = IntStream.range(0, 39)
                .mapToObj(b -> new Statistic(Scale.LOG, values.get(b) + 1e-3 * b, 0))
                .toList();
        var sample = new BootstrapSample(new Estimate("x", 1, null, null), new Statistic(Scale.LOG, 0, 0), resampled);
        Interval narrow = limits(sample.estimate(0.5, new ArrayList<>()));
        Interval wide = limits(sample.estimate(0.9, new ArrayList<>()));
        assertThat(wide.lower()).isLessThanOrEqualTo(narrow.lower());
        assertThat(wide.upper()).isGreaterThanOrEqualTo(narrow.upper());
    }
}
