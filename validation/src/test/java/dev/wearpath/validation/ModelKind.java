package dev.wearpath.validation;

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
import dev.wearpath.model.WearProcess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** One setting of the model, with true values and a test. A new process, law or copula joins {@link #all} by itself. */
record ModelKind(String name, Parameters truth, TestPlan test) {
    private static final Schedule DAILY = Schedule.every(1, 8);

    static List<ModelKind> all() {
        List<ModelKind> kinds = new ArrayList<>();
        for (WearProcess process : WearProcess.values()) {
            for (TimeScale scale : TimeScale.values()) {
                double power = 0.5 + 0.5 * (kinds.size() % 3);
                kinds.add(one(
                        process + " on " + scale + " time",
                        a -> a.process(process).timeScale(scale).variancePower(power),
                        UnitEffect.NONE));
            }
        }
        for (StressLaw law : StressLaw.values()) {
            kinds.add(of(
                    law + " law, shared effect",
                    DegradationModel.builder()
                            .stress(Stress.of("stress", law, 40))
                            .indicator(rising())
                            .indicator(falling())
                            .unitEffect(UnitEffect.SHARED)));
        }
        for (Dependence dependence : Dependence.values()) {
            kinds.add(of(
                    dependence + " indicators",
                    heated().indicator(rising())
                            .indicator(falling()
                                    .process(
                                            dependence == Dependence.CORRELATED
                                                    ? WearProcess.WIENER
                                                    : List.of(WearProcess.values())
                                                            .get(kinds.size() % 3)))
                            .dependence(dependence)
                            .copulaStep(1)));
        }
        kinds.add(
                one("real clock", a -> a.timeScale(TimeScale.POWER).noiseClock(NoiseClock.REAL), UnitEffect.SEPARATE));
        kinds.add(one("gauge error", a -> a.timeScale(TimeScale.POWER).measurementError(true), UnitEffect.SEPARATE));
        kinds.add(one("rounded gamma", a -> a.process(WearProcess.GAMMA).resolution(1), UnitEffect.NONE));
        kinds.add(one(
                "rounded inverse Gaussian",
                a -> a.process(WearProcess.INVERSE_GAUSSIAN).resolution(1),
                UnitEffect.NONE));
        kinds.add(of(
                "correlated, shared effect",
                heated().indicator(rising())
                        .indicator(falling())
                        .dependence(Dependence.CORRELATED)
                        .unitEffect(UnitEffect.SHARED)));
        kinds.add(interacting());
        return kinds;
    }

    private static Indicator rising() {
        return Indicator.wiener("a").threshold(12);
    }

    private static Indicator falling() {
        return Indicator.wiener("b").start(50).limit(37);
    }

    private static DegradationModel.Builder heated() {
        return DegradationModel.builder().stress(Stress.arrhenius("stress", 40));
    }

    private static ModelKind one(String name, UnaryOperator<Indicator> settings, UnitEffect effect) {
        return of(name, heated().indicator(settings.apply(rising())).unitEffect(effect));
    }

    /** Half the units climb a step. */
    private static ModelKind of(String name, DegradationModel.Builder builder) {
        Loading steps = new Loading(List.of(
                new Loading.Step(4, StressLevels.of("stress", 60)),
                new Loading.Step(8, StressLevels.of("stress", 80))));
        return new ModelKind(
                name,
                truth(builder.build()),
                TestPlan.of(TestGroup.of(40, StressLevels.of("stress", 50), DAILY), new TestGroup(40, steps, DAILY)));
    }

    private static ModelKind interacting() {
        DegradationModel model = heated().stress(Stress.of("volts", StressLaw.POWER, 5))
                .interaction("stress", "volts")
                .indicator(rising().process(WearProcess.GAMMA))
                .build();
        List<TestGroup> groups = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            groups.add(TestGroup.of(
                    20, StressLevels.of("stress", corner < 2 ? 50 : 80).with("volts", 6 + 4 * (corner % 2)), DAILY));
        }
        return new ModelKind("interaction", truth(model), new TestPlan(groups));
    }

    private static Parameters truth(DegradationModel model) {
        double[] values = new double[model.parameters().size()];
        Arrays.setAll(values, i -> {
            String name = model.parameters().get(i).name();
            return switch (name.substring(name.lastIndexOf('.') + 1)) {
                case "rate" -> 0.8;
                case "stress" -> 1 / model.stresses().get(0).covariate(80);
                case "volts" -> 0.7;
                case "stress*volts" -> 0.1;
                case "sigma", "error_sd" -> 0.45;
                case "exponent" -> 1.2;
                case "growth" -> 0.04;
                case "unit_sd" -> 0.15;
                case "theta" -> 2;
                case "df" -> 4;
                case "b" -> 0.5;
                default -> throw new IllegalArgumentException("Give " + name + " a true value.");
            };
        });
        return Parameters.of(model, values);
    }

    DegradationModel model() {
        return truth.model();
    }

    @Override
    public String toString() {
        return name;
    }
}
