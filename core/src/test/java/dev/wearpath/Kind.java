package dev.wearpath;

import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.NoiseClock;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLaw;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.model.TimeScale;
import dev.wearpath.model.UnitEffect;
import java.util.List;

/** Normal models with a test for each, which between them use every part that a Wiener likelihood has. */
public record Kind(String name, Parameters truth, TestPlan test) {
    private static final Schedule UNEVEN = Schedule.at(0, 1, 2.5, 4, 7, 10);

    public static List<Kind> all() {
        return List.of(plain(), brake(), powerSteps(), linearSteps(), gaugeError(), correlated());
    }

    public static Kind plain() {
        DegradationModel model = DegradationModel.builder()
                .indicator(Indicator.wiener("wear").threshold(10))
                .build();
        return new Kind(
                "plain", Parameters.of(model, 0.5, 0.3), TestPlan.of(TestGroup.of(4, StressLevels.none(), UNEVEN)));
    }

    /** The posterior medians of Pang et al. (2023), and their test. */
    public static Kind brake() {
        DegradationModel model = DegradationModel.builder()
                .stress(Stress.arrhenius("temperature", 80))
                .indicator(Indicator.wiener("torque").threshold(-90))
                .indicator(Indicator.wiener("release").threshold(30))
                .unitEffect(UnitEffect.SHARED)
                .build();
        Schedule daily = Schedule.every(1, 30);
        return new Kind(
                "brake",
                Parameters.of(model, 0.1049, 0.3927, 0.5148, 0.03258, 0.5262, 0.272, 0.0548),
                TestPlan.of(
                        TestGroup.of(3, heat(105), daily),
                        TestGroup.of(3, heat(120), daily),
                        TestGroup.of(3, heat(140), daily)));
    }

    private static Kind powerSteps() {
        DegradationModel model = DegradationModel.builder()
                .stress(Stress.of("temperature", StressLaw.EYRING, 40))
                .stress(Stress.of("volts", StressLaw.POWER, 5))
                .indicator(Indicator.wiener("a").threshold(40).timeScale(TimeScale.POWER))
                .indicator(Indicator.wiener("b").start(100).limit(70))
                .unitEffect(UnitEffect.SEPARATE)
                .build();
        Loading steps = new Loading(List.of(
                new Loading.Step(3, heat(60).with("volts", 6)),
                new Loading.Step(7, heat(90).with("volts", 6)),
                new Loading.Step(10, heat(90).with("volts", 9))));
        return new Kind(
                "power time under steps",
                Parameters.of(model, 0.8, 0.3, 1.1, 0.2, 0.6, 0.2, 0.3, 0.25, 0.7, 0.25, 0.15),
                TestPlan.of(new TestGroup(6, steps, UNEVEN), TestGroup.of(6, heat(70).with("volts", 10), UNEVEN)));
    }

    private static Kind linearSteps() {
        DegradationModel model = DegradationModel.builder()
                .stress(Stress.of("temperature", StressLaw.EXPONENTIAL, 40))
                .indicator(Indicator.wiener("wear").threshold(20))
                .build();
        Loading steps = new Loading(List.of(new Loading.Step(3, heat(60)), new Loading.Step(10, heat(90))));
        return new Kind(
                "linear time under steps",
                Parameters.of(model, 0.4, 0.03, 0.3),
                TestPlan.of(new TestGroup(6, steps, UNEVEN)));
    }

    private static Kind gaugeError() {
        DegradationModel model = DegradationModel.builder()
                .stress(Stress.arrhenius("temperature", 40))
                .indicator(Indicator.wiener("a")
                        .threshold(40)
                        .timeScale(TimeScale.EXPONENTIAL)
                        .variancePower(2)
                        .measurementError(true))
                .indicator(Indicator.wiener("b").threshold(-30).variancePower(0.5))
                .unitEffect(UnitEffect.SHARED)
                .build();
        return new Kind(
                "gauge error on exponential time",
                Parameters.of(model, 0.8, 0.2, 0.1, 0.05, 0.3, 0.5, 0.3, 0.25, 0.15),
                stepsAndConstant());
    }

    private static Kind correlated() {
        DegradationModel model = DegradationModel.builder()
                .stress(Stress.arrhenius("temperature", 40))
                .indicator(Indicator.wiener("a")
                        .threshold(40)
                        .timeScale(TimeScale.POWER)
                        .noiseClock(NoiseClock.REAL)
                        .variancePower(1))
                .indicator(Indicator.wiener("b").threshold(-30).measurementError(true))
                .indicator(Indicator.wiener("c").threshold(30))
                .unitEffect(UnitEffect.SEPARATE)
                .dependence(Dependence.CORRELATED)
                .build();
        return new Kind(
                "correlated, on the real clock",
                Parameters.of(
                        model, 0.8, 0.2, 0.3, 1.3, 0.1, 0.5, 0.3, 0.4, 0.15, 0.2, 0.6, 0.25, 0.3, 0.15, 0.5, -0.3, 0.2),
                stepsAndConstant());
    }

    private static TestPlan stepsAndConstant() {
        Loading steps = new Loading(List.of(new Loading.Step(3, heat(60)), new Loading.Step(10, heat(90))));
        return TestPlan.of(new TestGroup(10, steps, UNEVEN), TestGroup.of(10, heat(70), UNEVEN));
    }

    public static StressLevels heat(double level) {
        return StressLevels.of("temperature", level);
    }

    public DegradationModel model() {
        return truth.model();
    }

    @Override
    public String toString() {
        return name;
    }
}
