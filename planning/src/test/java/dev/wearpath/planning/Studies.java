package dev.wearpath.planning;

import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLaw;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.model.TimeScale;
import dev.wearpath.model.UnitEffect;
import java.util.Arrays;
import java.util.Map;

/** Planning values that the tests share. */
final class Studies {
    static final Target B10 = Target.quantile(0.1);
    static final Schedule DAILY = Schedule.every(1, 30);

    private Studies() {}

    /** The estimates of Pang et al. (2023). */
    static Parameters brake() {
        DegradationModel model = DegradationModel.builder()
                .stress(Stress.arrhenius("temperature", 80))
                .indicator(Indicator.wiener("torque").threshold(90))
                .indicator(Indicator.wiener("release").threshold(30))
                .unitEffect(UnitEffect.SHARED)
                .build();
        return Parameters.of(
                model,
                Map.of(
                        "torque.rate", 0.1049,
                        "torque.temperature", 0.3927,
                        "torque.sigma", 0.5148,
                        "release.rate", 0.03258,
                        "release.temperature", 0.5262,
                        "release.sigma", 0.272,
                        "unit_sd", 0.0548));
    }

    static TestPlan threeUnitsAt(double... temperatures) {
        return new TestPlan(Arrays.stream(temperatures)
                .mapToObj(level -> TestGroup.of(3, StressLevels.of("temperature", level), DAILY))
                .toList());
    }

    /** Drift 0.05 exp(slope · load), with no unit effect. */
    static Parameters load(double slope) {
        DegradationModel model = DegradationModel.builder()
                .stress(Stress.of("load", StressLaw.EXPONENTIAL, 0))
                .indicator(Indicator.wiener("wear").threshold(50))
                .build();
        return Parameters.of(model, Map.of("wear.rate", 0.05, "wear.load", slope, "wear.sigma", 0.3));
    }

    static Parameters powerTime() {
        DegradationModel model = DegradationModel.builder()
                .stress(Stress.of("volts", StressLaw.POWER, 5))
                .indicator(Indicator.wiener("wear").timeScale(TimeScale.POWER).threshold(40))
                .build();
        return Parameters.of(
                model, Map.of("wear.rate", 0.2, "wear.volts", 2.5, "wear.sigma", 0.4, "wear.exponent", 0.7));
    }

    static Parameters twoStresses() {
        DegradationModel model = DegradationModel.builder()
                .stress(Stress.arrhenius("temperature", 30))
                .stress(Stress.of("humidity", StressLaw.POWER, 40))
                .indicator(Indicator.wiener("wear").threshold(25))
                .unitEffect(UnitEffect.SEPARATE)
                .build();
        return Parameters.of(
                model,
                Map.of(
                        "wear.rate", 0.004,
                        "wear.temperature", 0.5,
                        "wear.humidity", 1.5,
                        "wear.sigma", 0.25,
                        "wear.unit_sd", 0.1));
    }
}
