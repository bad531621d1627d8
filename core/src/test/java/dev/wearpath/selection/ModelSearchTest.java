package dev.wearpath.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.InvalidInputException;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.MaximumLikelihood;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.NoiseClock;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TimeScale;
import dev.wearpath.model.UnitEffect;
import dev.wearpath.selection.Ranking.Candidate;
import dev.wearpath.selection.Ranking.Spread;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModelSearchTest {
    private static final Target B10 = Target.quantile(0.1);

    @Test
    void itFindsThePowerOfTimeAndTheUnitEffectThatMadeTheData() {
        DegradationModel given = model(Indicator.wiener("w0").threshold(30));
        Ranking ranking = ModelSearch.around(given).targets(List.of(B10)).run(data(1));
        DegradationModel best = ranking.best().fit().model();
        assertThat(best.indicators().get(0).timeScale()).isEqualTo(TimeScale.POWER);
        assertThat(best.unitEffect()).isEqualTo(UnitEffect.SHARED);
        assertThat(ranking.models()).extracting(Candidate::aic).isSorted();
        assertThat(ranking.models().stream().mapToDouble(Candidate::weight).sum())
                .isCloseTo(1, within(1e-12));
        Candidate second = ranking.models().get(1);
        assertThat(2 * Math.log(ranking.best().weight() / second.weight()))
                .isCloseTo(second.aic() - ranking.best().aic(), within(1e-9));
        assertThat(ranking.own().orElseThrow().aic())
                .isEqualTo(MaximumLikelihood.fit(given, data(1)).aic().orElseThrow());
        // Each form with and without a unit effect, and the two close ones under two more distributions.
        assertThat(ranking.models().size() + ranking.leftOut().size()).isEqualTo((5 * 2 + 2 * 3) * 2 + 2 * 2);
        assertThat(ranking.notes())
                .anySatisfy(note -> assertThat(note).contains("12 candidates were left out", "falls back"));
    }

    @Test
    void theThreadsChangeNothing() {
        ModelSearch search = ModelSearch.around(several(2));
        assertThat(search.threads(1).run(data(2)).models().stream()
                        .map(each -> each.fit().parameters().asMap()))
                .isEqualTo(search.threads(3).run(data(2)).models().stream()
                        .map(each -> each.fit().parameters().asMap())
                        .toList());
    }

    @Test
    void everyCloseTimeScaleOfTheBestModelIsRanked() {
        DegradationData data = data(3, 1);
        Ranking ranking = ModelSearch.around(several(3)).run(data);
        DegradationModel best = ranking.best().fit().model();
        List<List<TimeScale>> close = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            for (TimeScale scale : TimeScale.values()) {
                List<Indicator> forms = new ArrayList<>(best.indicators());
                forms.set(i, forms.get(i).timeScale(scale).noiseClock(NoiseClock.REAL));
                DegradationModel other = best.toBuilder().indicators(forms).build();
                if (MaximumLikelihood.fit(other, data).aic().orElseThrow()
                        < ranking.best().aic() + Ranking.CLOSE) {
                    close.add(scales(other));
                }
            }
        }
        assertThat(close).hasSizeGreaterThan(3);
        assertThat(ranking.close().stream().map(each -> scales(each.fit().model())))
                .containsAll(close);
    }

    private static List<TimeScale> scales(DegradationModel model) {
        return model.indicators().stream().map(Indicator::timeScale).toList();
    }

    @Test
    void theJoinsDoNotMultiplyWithTheIndicators() {
        DegradationModel given = several(5);
        DegradationData data = data(5);
        Candidates candidates = new Candidates(given, List.of(UnitEffect.values()));
        List<Fit> alone = given.indicators().stream()
                .flatMap(indicator -> candidates.alone(indicator).stream().limit(8))
                .map(model -> MaximumLikelihood.fit(model, data))
                .toList();
        assertThat(candidates.joined(alone)).hasSizeBetween(12, 38);
    }

    @Test
    void roundedReadingsAreNeverRankedAgainstADensity() {
        Indicator rounded = Indicator.gamma("w0").threshold(30).resolution(0.1);
        assertThat(new Candidates(model(rounded), List.of(UnitEffect.values())).alone(rounded))
                .hasSize(12)
                .allSatisfy(model ->
                        assertThat(model.indicators().get(0).resolution()).hasValue(0.1));
    }

    @Test
    void anOwnModelThatFailsIsReportedUnlessAllDo() {
        Ranking ranking =
                ModelSearch.around(model(Indicator.gamma("w0").threshold(30))).run(data(1));
        assertThat(ranking.own()).isEmpty();
        assertThat(ranking.notes()).anySatisfy(note -> assertThat(note).contains("own model could not be fitted"));
        assertThatThrownBy(
                        () -> ModelSearch.around(model(Indicator.wiener("other").threshold(1)))
                                .run(data(1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no readings of other");
    }

    @Test
    void disagreementIsJudgedOnEachTargetsOwnScale() {
        assertThat(new Spread(B10, 100, 120).isWide()).isFalse();
        assertThat(new Spread(B10, 100, Double.POSITIVE_INFINITY).isWide()).isTrue();
        assertThat(new Spread(Target.reliability(1), 0.99, 0.999).isWide()).isTrue();
        assertThat(new Spread(Target.reliability(1), 0.99999, 0.9999999).isWide())
                .isFalse();
        assertThat(new Spread(Target.reliability(1), 0.5, 0.52).isWide()).isFalse();
    }

    private static DegradationModel model(Indicator... indicators) {
        return DegradationModel.builder().indicators(List.of(indicators)).build();
    }

    private static DegradationModel several(int count) {
        return model(IntStream.range(0, count)
                .mapToObj(j -> Indicator.wiener("w" + j).threshold(30))
                .toArray(Indicator[]::new));
    }

    /** Wiener paths on the root of time, whose rates differ by 30% between units. */
    private static DegradationData data(int indicators) {
        return data(indicators, 0.5);
    }

    private static DegradationData data(int indicators, double power) {
        Random random = new Random(1);
        List<UnitPath> units = new ArrayList<>();
        for (int u = 0; u < 15; u++) {
            double rate = 3 * (1 + 0.3 * random.nextGaussian());
            double[][] readings = new double[indicators][21];
            for (double[] path : readings) {
                for (int k = 1; k < path.length; k++) {
                    double step = Math.pow(k, power) - Math.pow(k - 1.0, power);
                    path[k] = path[k - 1] + rate * step + 0.5 * Math.sqrt(step) * random.nextGaussian();
                }
            }
            units.add(UnitPath.of("u" + u, Loading.constant(StressLevels.none()), Schedule.every(1, 20), readings));
        }
        return new DegradationData(
                IntStream.range(0, indicators).mapToObj(j -> "w" + j).toList(), units);
    }
}
