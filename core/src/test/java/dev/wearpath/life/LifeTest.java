package dev.wearpath.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wearpath.Kind;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.UnitEffect;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LifeTest {
    private static final DegradationModel PLAIN = Kind.plain().model();
    private static final DegradationModel PAIR = DegradationModel.builder()
            .indicator(Indicator.wiener("a").threshold(10))
            .indicator(Indicator.wiener("b").threshold(12))
            .unitEffect(UnitEffect.SHARED)
            .build();

    @Test
    void bothTailsKeepTheirDigits() {
        // From the inverse Gaussian law in 60-digit arithmetic.
        Life life = Life.atUse(Parameters.of(PLAIN, 1, 0.1));
        assertThat(life.unreliability(10)).isCloseTo(0.5063062555, within(1e-10));
        assertThat(life.reliability(20)).isCloseTo(3.165662522e-111, withinPercentage(1e-7));
        assertThat(life.unreliability(7)).isCloseTo(4.95628532e-30, withinPercentage(1e-6));
    }

    @Property(tries = 60, seed = "1")
    void meanLifeIsDistanceOverRate(
            @ForAll @IntRange(min = -8, max = 8) int rateDigits, @ForAll @IntRange(min = -10, max = 1) int noise) {
        double rate = Math.pow(10, rateDigits);
        Life life = Life.atUse(Parameters.of(PLAIN, rate, Math.sqrt(10 * rate * Math.pow(10, noise))));
        assertThat(life.mean()).isCloseTo(10 / rate, withinPercentage(1e-4));
    }

    @Test
    void driftAwayFromTheThresholdLeavesSurvivors() {
        Life life = Life.atUse(Parameters.of(PLAIN, -0.05, 1));
        assertThat(life.neverFailing()).isCloseTo(1 - Math.exp(-1), within(1e-14));
        assertThat(life.quantile(0.5)).isInfinite();
        assertThat(life.estimates(List.of(Target.mean())).notes())
                .singleElement()
                .asString()
                .contains("63.2%");
    }

    @Property(tries = 40, seed = "2")
    void sharedEffectMatchesAFineSumOverBeta(
            @ForAll @IntRange(min = 1, max = 60) int sdPercent,
            @ForAll @IntRange(min = -4, max = 1) int noise,
            @ForAll @IntRange(min = 3, max = 30) int time) {
        double sd = sdPercent / 100.0;
        double sigma = Math.pow(3, noise);
        double failed = 0;
        double surviving = 0;
        for (int i = -7600; i <= 7600; i++) {
            double z = i / 200.0;
            Life a = Life.atUse(Parameters.of(PLAIN, 1 + sd * z, sigma));
            Life b = Life.atUse(Parameters.of(PLAIN, (1 + sd * z) * 1.1 / 1.2, 2 * sigma / 1.2));
            double weight = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / 200;
            failed += weight * (a.unreliability(time) + a.reliability(time) * b.unreliability(time));
            surviving += weight * a.reliability(time) * b.reliability(time);
        }
        Life life = Life.atUse(Parameters.of(PAIR, 1, sigma, 1.1, 2 * sigma, sd));
        assertThat(life.unreliability(time)).isCloseTo(failed, within(1e-7 * failed + 1e-290));
        assertThat(life.reliability(time)).isCloseTo(surviving, within(1e-7 * surviving + 1e-290));
    }

    @ParameterizedTest
    @MethodSource("withExactLife")
    void quantileDensityAndMeanFollowFromR(Kind kind) {
        Life life = Life.atUse(kind.truth());

        for (double share : new double[] {1e-12, 0.1, 0.9, 0.9999}) {
            double time = life.quantile(share);
            assertThat(life.unreliability(time)).isCloseTo(share, withinPercentage(1e-6));
            double slope = (life.unreliability(time * 1.00001) - life.unreliability(time * 0.99999)) / (2e-5 * time);
            assertThat(life.density(time)).isCloseTo(slope, withinPercentage(1e-3));
        }
        double end = life.quantile(1 - Math.max(1e-9, 10 * life.neverFailing()));
        double sum = (1 + life.reliability(end)) / 2;
        for (int i = 1; i < 2000; i++) {
            sum += life.reliability(end * i / 2000);
        }
        assertThat(life.mean()).isCloseTo(sum * end / 2000, withinPercentage(1e-4));
    }

    @Test
    void jointFailureAtAnInfiniteTimeIsTheOtherMargin() {
        Life life = Life.atUse(Kind.brake().truth());
        assertThat(life.jointUnreliability(800, Double.POSITIVE_INFINITY))
                .isCloseTo(life.of("torque").unreliability(800), withinPercentage(1e-7));
    }

    @Test
    void theLifeOfOneIndicatorStillKnowsTheOthers() {
        Life unit = Life.atUse(Parameters.of(PAIR, 1, 0.5, 2, 0.7, 0.1));
        Life first = unit.of("a");
        assertThat(first.of("b").mean()).isEqualTo(unit.of("b").mean()).isLessThan(0.7 * first.mean());
        assertThat(first.value(Target.mean().of("b"))).isEqualTo(unit.of("b").mean());
        assertThat(first.jointUnreliability(10, 5))
                .isEqualTo(unit.jointUnreliability(10, 5))
                .isLessThan(0.5 * first.unreliability(10));
    }

    static Stream<Kind> withExactLife() {
        return Kind.all().stream().filter(kind -> !Life.atUse(kind.truth()).isSimulated());
    }
}
