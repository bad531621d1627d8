package dev.wearpath.signals;

import static dev.wearpath.signals.RecordTest.noise;
import static dev.wearpath.signals.RecordTest.series;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class TrendTest {
    private static final DegradationData DATA = new DegradationData(
            List.of("flat", "wear"),
            List.of(
                    unit("a", 1, 21, i -> 50 - i),
                    unit("b", 1, 21, i -> i == 4 ? Double.NaN : 50 - 2 * i),
                    unit("c", 2, 11, i -> 5),
                    unit("d", 2, 4, i -> i)));

    private static UnitPath unit(String id, double load, int n, IntToDoubleFunction wear) {
        Loading loading = Loading.constant(StressLevels.of("load", load));
        return UnitPath.of(id, loading, Schedule.at(series(n, i -> i)), new double[n], series(n, wear));
    }

    @Property(tries = 30, seed = "1")
    void matchesADenseLoess(@ForAll @IntRange(min = 20, max = 60) int n, @ForAll boolean even) {
        double[] noise = noise(n);
        double[] t = series(n, i -> even ? i : i + 0.4 * Math.sin(i));
        double[] y = series(n, i -> Math.sqrt(i) + 0.1 * noise[i] + (i == 9 ? 5 : 0));
        int half = (int) Math.ceil(n / 2.0);
        int window = even && half % 2 == 0 ? half + 1 : half;
        double[] trust = series(n, i -> 1);
        double[] fit = new double[n];
        for (int round = 0; round < 6; round++) {
            Arrays.setAll(fit, i -> dense(t, y, trust, window, t[i]));
            double scale = 6 * StatUtils.percentile(series(n, i -> Math.abs(y[i] - fit[i])), 50);
            Arrays.setAll(trust, i -> Math.pow(Math.max(0, 1 - Math.pow((y[i] - fit[i]) / scale, 2)), 2));
        }
        assertThat(Trend.of(t, y).values()).containsExactly(fit, within(1e-8));
    }

    private static double dense(double[] t, double[] y, double[] trust, int window, double at) {
        double reach = IntStream.range(0, t.length)
                .filter(i -> trust[i] > 0)
                .mapToDouble(i -> Math.abs(t[i] - at))
                .sorted()
                .toArray()[window - 1];
        double[] w = series(
                t.length,
                i -> Math.sqrt(trust[i] * Math.pow(Math.max(0, 1 - Math.pow(Math.abs(t[i] - at) / reach, 3)), 3)));
        double[][] design = new double[t.length][];
        Arrays.setAll(design, i -> series(3, p -> w[i] * Math.pow(t[i] - at, p)));
        return new QRDecomposition(MatrixUtils.createRealMatrix(design))
                .getSolver()
                .solve(MatrixUtils.createRealVector(series(t.length, i -> w[i] * y[i])))
                .getEntry(0);
    }

    @Property(tries = 500, seed = "1")
    void shortSeriesGiveMetricsInRange(@ForAll @IntRange(min = 7, max = 14) int n, @ForAll long seed) {
        double[] y = new Random(seed).ints(n, -2, 3).asDoubleStream().toArray();
        Trend trend = Trend.of(series(n, i -> seed % 2 == 0 ? i : i * i), y);
        assertThat(List.of(trend.monotonicity(), trend.trendability(), trend.robustness()))
                .allSatisfy(metric -> assertThat(metric).isBetween(0.0, 1.0));
    }

    @Test
    void averagesOverUnitsAndThenOverLevels() {
        Selection.Ranking ranking = Selection.DEFAULT.above(0.5).rank(DATA);
        assertThat(ranking.selected()).containsExactly("wear");
        assertThat(ranking.rows().get(0).fitness()).isCloseTo(0.6 / 2 + 0.3 / 2 + 0.1, within(1e-12));
        assertThat(ranking.rows().get(1)).isEqualTo(new Selection.Row("flat", 0, 0, 1, 0.1, false));
        assertThat(String.join(" ", ranking.notes())).contains("unit d that are too short", "unit c, the robust");
    }

    @Test
    void aThresholdIsTheSignedMeanChange() {
        assertThat(Thresholds.of(DATA, "wear", List.of("a", "b"))).isCloseTo(-30, within(1e-10));
        assertThatThrownBy(() -> Thresholds.of(DATA, "wear", List.of("d", "z")))
                .hasMessageContainingAll("d has too few", "z is not in the data");
    }

    @Test
    void badRulesAreRefused() {
        assertThatThrownBy(() -> Selection.DEFAULT.weights(1, 1, 1)).hasMessageContaining("add up to 1");
        assertThatThrownBy(() -> Selection.DEFAULT.above(70)).hasMessageContaining("above");
    }

    @Test
    void seriesAndRecordsPastTheLimitsAreRefused() {
        Schedule longest = Schedule.every(1, 19_999);
        DegradationData many = new DegradationData(
                List.of("x"),
                IntStream.range(0, 26)
                        .mapToObj(i -> UnitPath.of(
                                "u" + i, Loading.constant(StressLevels.none()), longest, new double[20_000]))
                        .toList());
        double[] times = Schedule.every(1, 20_000).times();

        assertThatThrownBy(() -> Selection.DEFAULT.rank(many)).hasMessageContaining("for a ranking");
        assertThatThrownBy(() -> Trend.of(times, times)).hasMessageContaining("for a trend");
        assertThatThrownBy(() -> Features.of(new double[2_000_001], 1)).hasMessageContaining("limit");
    }
}
