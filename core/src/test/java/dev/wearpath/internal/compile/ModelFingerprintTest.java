package dev.wearpath.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Stress;
import dev.wearpath.model.Transform;
import dev.wearpath.model.UnitDistribution;
import dev.wearpath.model.UnitEffect;
import dev.wearpath.part.TimeFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModelFingerprintTest {
    private static final Indicator WEAR = Indicator.gamma("wear").start(5).threshold(3);

    private static DegradationModel.Builder plain(Indicator indicator) {
        return DegradationModel.builder()
                .stress(Stress.arrhenius("heat", 20))
                .indicator(indicator)
                .unitEffect(UnitEffect.SHARED);
    }

    private record Root(double power) implements TimeFunction {
        @Override
        public String key() {
            return "root";
        }

        @Override
        public double at(double time, double[] parameters) {
            return Math.pow(time, power);
        }
    }

    @Test
    void everySettingAndEveryPartTellsModelsApart() {
        Stream<DegradationModel.Builder> models = Stream.of(
                plain(WEAR),
                plain(WEAR).unitDistribution(UnitDistribution.NORMAL),
                plain(WEAR).unitDistribution(UnitDistribution.INVERSE_GAMMA),
                plain(WEAR.transform(Transform.LOG)),
                plain(WEAR.transform(Transform.SQRT)),
                plain(WEAR.transform(Transform.LOG).start(6)),
                plain(WEAR.transform(Transform.LOG).variancePower(2)),
                plain(WEAR.timeScale(new Root(0.5))),
                plain(WEAR.timeScale(new Root(0.25))),
                plain(WEAR.resolution(0.5)));

        assertThat(models.map(builder -> ModelFingerprint.of(builder.build()).toString()))
                .doesNotHaveDuplicates();
    }

    @Test
    void aDefaultThatIsSpeltOutChangesNothing() {
        DegradationModel spelt = plain(WEAR.transform(Transform.NONE))
                .unitDistribution(UnitDistribution.LOGNORMAL)
                .build();

        assertThat(ModelFingerprint.of(spelt))
                .isEqualTo(ModelFingerprint.of(plain(WEAR).build()));
    }
}
