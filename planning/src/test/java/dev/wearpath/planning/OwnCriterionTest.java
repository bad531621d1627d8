package dev.wearpath.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestGroup;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** With drift r exp(bx), a unit read until T has the information (r exp(bx) / σ)² T (1, x)ᵀ(1, x) on ln r and b. */
class OwnCriterionTest {
    private static final Criterion SLOPE = Criterion.of("slope", it -> {
        int b = it.names().indexOf("wear.load");
        return it.covariance()[b][b];
    });

    private static Planner planner(Criterion criterion) {
        return Planner.minimizing(criterion)
                .units(8)
                .levels(2)
                .range("load", 0, 1, 0.1)
                .inspections(Studies.DAILY);
    }

    /** The least value over all plans of two levels, from the entries 00, 01 and 11 of the information. */
    private static double least(double[] x, DoubleUnaryOperator weight, int units, ToDoubleFunction<double[]> value) {
        double least = Double.POSITIVE_INFINITY;
        for (int low = 0; low < x.length; low++) {
            for (int high = low + 1; high < x.length; high++) {
                for (int n = 1; n < units; n++) {
                    double a = n * weight.applyAsDouble(x[low]);
                    double b = (units - n) * weight.applyAsDouble(x[high]);
                    double[] m = {a + b, a * x[low] + b * x[high], a * x[low] * x[low] + b * x[high] * x[high]};
                    least = Math.min(least, value.applyAsDouble(m));
                }
            }
        }
        return least;
    }

    @Test
    void theVarianceOfTheSlopeMeetsItsClosedForm() {
        Plan plan = planner(SLOPE).units(100_000).range("load", 0, 1).search(Studies.load(4), 1);
        double gap = 1.2784645 / 4;
        double root = (Math.exp(-4 * (1 - gap)) + Math.exp(-4)) / gap * 0.3 / 0.05;
        assertThat(plan.criterion()).isCloseTo(root * root / 30 / 100_000, withinPercentage(1e-4));
        TestGroup low = plan.test().groups().get(0);
        assertThat(low.loading().levelsAt(1).level("load")).isCloseTo(1 - gap, within(1e-3));
        assertThat(low.units() / 1e5).isCloseTo(1 / (1 + Math.exp(-1.2784645)), within(1e-3));
    }

    /** The criterion is neither smooth nor proportional to 1/units, so a bound from its gradient would mislead. */
    @Property(seed = "5", tries = 20)
    void aKinkedCriterionFindsTheEnumeratedOptimum(
            @ForAll @IntRange(min = 1, max = 5) int slope, @ForAll @IntRange(min = 3, max = 12) int units) {
        Criterion kinked = Criterion.of("kinked", it -> {
            int r = it.names().indexOf("wear.rate");
            int b = it.names().indexOf("wear.load");
            return Math.max(Math.sqrt(it.covariance()[b][b]), 100 / it.matrix()[r][r]);
        });
        double least = least(
                IntStream.rangeClosed(0, 10).mapToDouble(i -> i / 10.0).toArray(),
                x -> Math.pow(0.05 * Math.exp(slope * x) / 0.3, 2) * 30,
                units,
                m -> Math.max(Math.sqrt(m[0] / (m[0] * m[2] - m[1] * m[1])), 100 / m[0]));
        Plan plan = planner(kinked).units(units).search(Studies.load(slope), units);
        assertThat(plan.criterion()).isCloseTo(least, withinPercentage(1e-7));
        assertThat(plan.notes()).noneMatch(note -> note.contains("too many plans"));
    }

    @Test
    void aTargetsVarianceGivesTheTargetsPlanUnderEveryConstraint() {
        Criterion own = Criterion.of("own", it -> it.variance(Studies.B10));
        List<Parameters> scenarios = List.of(Studies.load(2), Studies.load(5));
        List<UnaryOperator<Planner>> constraints = List.of(
                it -> it.stepLoading(),
                it -> it.levels(3).compromise(0.2),
                it -> it.scenarios(scenarios, Over.WORST),
                it -> it.extending(CertificateTest.pilot(1)));
        for (UnaryOperator<Planner> constraint : constraints) {
            Plan expected = constraint.apply(planner(Criterion.of(Studies.B10))).search(Studies.load(4), 1);
            Plan plan = constraint.apply(planner(own)).search(Studies.load(4), 1);
            assertThat(plan.test()).isEqualTo(expected.test());
            assertThat(plan.criterion()).isCloseTo(expected.criterion(), withinPercentage(1e-7));
        }
    }

    @Test
    void whatCannotBeCertifiedIsAbsentWithANote() {
        Plan plan = planner(SLOPE).search(Studies.load(4), 1);
        assertThat(plan.efficiencyBound()).isEmpty();
        assertThat(plan.certificate()).isEmpty();
        assertThat(plan.intervalFactor()).isEmpty();
        assertThat(plan.notes()).anyMatch(note -> note.contains("no efficiency bound for slope"));
        VarianceCheck check = Appraisal.of(plan).check(1);
        assertThat(check.simulated()).isEmpty();
        assertThat(check.notes()).anyMatch(note -> note.contains("left out"));
        assertThat(Appraisal.of(plan).front(1).points())
                .hasSize(7)
                .allSatisfy(point -> assertThat(point.criterion())
                        .isEqualTo(planner(SLOPE)
                                .units((int) point.cost())
                                .search(Studies.load(4), 1)
                                .criterion()));
        assertThatThrownBy(() -> Planner.minimizing(SLOPE)
                        .precision(2)
                        .range("load", 0, 1)
                        .inspections(Studies.DAILY)
                        .search(Studies.load(4), 1))
                .hasMessageContaining("plan.precision");
    }

    @Test
    void aValueThatIsNotPositiveIsRefused() {
        for (double value : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatThrownBy(() -> planner(Criterion.of("odd", it -> value)).search(Studies.load(4), 1))
                    .hasMessageContaining("odd is " + value);
        }
    }

    @Test
    void aSearchEndsAsSoonAsItIsCancelled() {
        for (boolean steps : new boolean[] {false, true}) {
            // The first is in the genetic algorithm, and the second after it.
            for (int when : new int[] {20, 400}) {
                AtomicInteger calls = new AtomicInteger();
                Planner planner = planner(Criterion.of("cancelling", it -> {
                            if (calls.incrementAndGet() == when) {
                                Thread.currentThread().interrupt();
                            }
                            return it.variance(Studies.B10);
                        }))
                        .range("load", 0, 1);
                assertThatThrownBy(() -> (steps ? planner.stepLoading() : planner).search(Studies.load(4), 1))
                        .isInstanceOf(CancellationException.class);
                assertThat(Thread.interrupted()).isTrue();
                assertThat(calls).hasValue(when);
            }
        }
    }

    @Test
    void theExampleFindsTheEOptimalPlan() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), "../examples/java/OwnCriterion.java")
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        double[] x = IntStream.rangeClosed(0, 12)
                .mapToDouble(i -> (1 / 323.15 - 1 / (323.15 + 5 * i)) / 8.617333262e-5)
                .toArray();
        // The noise's own information, 2 for each of 240 increments, is far from the least.
        double least = least(
                x,
                s -> Math.pow(0.001 * Math.exp(0.6 * s) / 0.04, 2) * 960,
                12,
                m -> 2 / (m[0] + m[2] - Math.hypot(m[0] - m[2], 2 * m[1])));
        String found = output.substring(output.indexOf("E criterion ") + 12, output.indexOf(')'));
        assertThat(Double.parseDouble(found)).isCloseTo(least, withinPercentage(1e-3));
    }
}
