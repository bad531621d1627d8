package dev.wearpath.internal.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.internal.model.Clock;
import dev.wearpath.model.WearProcess;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactLawsTest {
    private static final double EVER = Double.POSITIVE_INFINITY;

    @Property(tries = 200, seed = "1")
    void aStraightBoundarySolvedAsCurvedIsInverseGaussian(
            @ForAll @IntRange(min = -5, max = 20) int drift,
            @ForAll @IntRange(min = 2, max = 20) int sigma,
            @ForAll @IntRange(min = 2, max = 20) int time) {
        Wear wear = wear(drift / 10.0, 0, sigma / 10.0, Clock.EXPONENTIAL, 0, true);
        assertSame(wear.passage(), wear.straight(), time / 10.0, 1e-5);
    }

    /** The figures are from the equation of the first kind, by the midpoint rule, extrapolated to a step of 0. */
    @ParameterizedTest
    @CsvSource({
        "POWER, 2, 1, 0.5, 1, 0.5524168475",
        "POWER, 0.5, 1, 0.5, 2, 0.8679907735",
        "POWER, 1.5, -0.3, 1, 3, 0.3576320090",
        "EXPONENTIAL, -1, 1, 0.5, 4, 0.7710514404",
        "EXPONENTIAL, 1, 0.2, 0.3, 2, 0.7693113548"
    })
    void aCurvedBoundaryMatchesAFineGrid(
            Clock clock, double shape, double drift, double sigma, double time, double failed) {
        LifeLaw law = wear(drift, 0, sigma, clock, shape, true).passage();
        assertThat(Math.exp(law.tails(time).logF())).isCloseTo(failed, within(1e-9));
        assertThat(law.logDensity(time)).isCloseTo(Slopes.logDensity(law, time), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.25, 0.2", "-0.3, 0.3, 1"})
    void aMixtureOverDriftMatchesItsClosedForm(double drift, double sd, double sigma) {
        Wear wear = wear(drift, sd, sigma, Clock.POWER, 1, true);
        LifeLaw law = wear.passage();
        for (double time : new double[] {0.01, 0.5, 1, 3, 100}) {
            assertSame(law, wear.straight(), time, 1e-5);
        }
        assertThat(law.tails(EVER).logR()).isCloseTo(wear.straight().tails(EVER).logR(), within(1e-5));
    }

    @Test
    void theLawIsSmoothEnoughForASecondDifference() {
        assertThat(curvature(1e-4)).isCloseTo(curvature(1e-3), within(1e-3));
    }

    private static double curvature(double step) {
        double sum = 0;
        for (int i = -1; i <= 1; i++) {
            LifeLaw law = wear(1 + i * step, 0.3, 0.3, Clock.POWER, 3, true).passage();
            sum += (i == 0 ? -2 : 1) * law.tails(0.9).logitF();
        }
        return sum / (step * step);
    }

    @Test
    void boundedTimeSparesUnitsUnlessNoiseRunsOn() {
        Wear gamma = new Wear(WearProcess.GAMMA, 2, 0, 0.5, 1, new Timeline(Clock.EXPONENTIAL, -1, 0), false);
        assertThat(MeanLife.neverFailing(gamma.passage())).isCloseTo(Gamma.regularizedGammaP(8, 4), within(1e-12));
        assertThat(MeanLife.neverFailing(
                        wear(2, 0, 0.3, Clock.EXPONENTIAL, -1, false).passage()))
                .isCloseTo(Math.exp(straight(2, 0, 0.3).passage().tails(1).logR()), within(1e-12));
        // Under a boundary that has stopped, Brownian motion survives as 1/√t.
        LifeLaw real = wear(0.5, 0, 0.3, Clock.EXPONENTIAL, -1, true).passage();
        assertThat(real.tails(1e6).logR() - real.tails(1e8).logR()).isCloseTo(Math.log(10), within(1e-4));
        assertThat(MeanLife.neverFailing(real)).isZero();
    }

    @Property(tries = 60, seed = "2")
    void anUncorrelatedPairIsAProduct(
            @ForAll @IntRange(min = -5, max = 15) int first,
            @ForAll @IntRange(min = -5, max = 15) int second,
            @ForAll @IntRange(min = -20, max = 10) int time) {
        Wear one = straight(first / 10.0, 0, 0.5);
        Wear other = straight(second / 10.0, 0, 0.7);
        LifeLaw product = new IndependentSeries(List.of(one.passage(), other.passage()));
        assertSame(new CorrelatedPair(one, other, 0), product, Math.pow(10, time / 10.0), 1e-5);
    }

    @Test
    void twinsFailTogetherAndOppositesApart() {
        Wear wear = straight(1, 0, 0.5);
        double alone = wear.passage().tails(0.5).logF();
        assertThat(new CorrelatedPair(wear, wear, 0.999999).tails(0.5).logF()).isBetween(alone, alone + 2e-3);
        assertThat(new CorrelatedPair(wear, wear, -0.999999).tails(0.5).logF())
                .isCloseTo(alone + Math.log(2), within(1e-4));
    }

    @Test
    void noiselessWearOnBoundedTimeHasTheMeanLifeOfItsFasterIndicator() {
        Wear fast = wear(2, 0.2, 0, Clock.EXPONENTIAL, -1, true);
        Wear slow = wear(1, 0.1, 0, Clock.EXPONENTIAL, -1, true);
        LifeLaw both = new SharedEffectSeries(List.of(fast.straight(), slow.straight()));
        assertThat(new MeanLife(both).value()).isCloseTo(new MeanLife(fast.passage()).value(), within(1e-6));
    }

    private static void assertSame(LifeLaw law, LifeLaw exact, double time, double error) {
        assertThat(law.tails(time).logitF()).isCloseTo(exact.tails(time).logitF(), within(error));
        assertThat(law.logDensity(time)).isCloseTo(exact.logDensity(time), within(10 * error));
    }

    private static Wear straight(double drift, double sd, double sigma) {
        return wear(drift, sd, sigma, Clock.LINEAR, 0, false);
    }

    private static Wear wear(double drift, double sd, double sigma, Clock clock, double shape, boolean curved) {
        return new Wear(WearProcess.WIENER, drift, sd, sigma * sigma, 1, new Timeline(clock, shape, 0), curved);
    }
}
