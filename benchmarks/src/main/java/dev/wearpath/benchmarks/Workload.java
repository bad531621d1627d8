package dev.wearpath.benchmarks;

import dev.wearpath.data.DegradationData;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.model.TimeScale;
import dev.wearpath.model.UnitEffect;
import dev.wearpath.simulation.Simulation;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Simulated studies of the brake's size: nine units, two indicators and 30 inspections. */
public enum Workload {
    LINEAR,
    POWER,
    GAMMA,
    INVERSE_GAUSSIAN,
    COPULA;

    static final int GROUPS = 3;
    static final int INSPECTIONS = 30;
    static final int INDICATORS = 2;
    static final Target B10 = Target.quantile(0.1);

    /** {@link #LINEAR} is the brake; the others keep its rates and have no unit effect. */
    Parameters truth() {
        var model = DegradationModel.builder().stress(Stress.arrhenius("temperature", 80));
        model.indicator(indicator("torque").threshold(-90))
                .indicator(indicator("release").threshold(30));
        Map<String, Double> values = new HashMap<>(Map.of(
                "torque.rate",
                0.1049,
                "torque.temperature",
                0.3927,
                "torque.sigma",
                0.5148,
                "release.rate",
                0.03258,
                "release.temperature",
                0.5262,
                "release.sigma",
                0.272));
        switch (this) {
            case LINEAR -> {
                model.unitEffect(UnitEffect.SHARED);
                values.put("unit_sd", 0.0548);
            }
            case POWER -> values.putAll(Map.of("torque.exponent", 1.2, "release.exponent", 0.9));
            case COPULA -> {
                model.dependence(Dependence.FRANK).copulaStep(1);
                values.put("copula.theta", 6.0);
            }
            // With the brake's noise, many steps would be too small to show in a reading.
            case GAMMA, INVERSE_GAUSSIAN -> values.putAll(Map.of("torque.sigma", 0.1, "release.sigma", 0.03));
        }
        return Parameters.of(model.build(), values);
    }

    /** Gamma and inverse Gaussian steps all differ in length, since equal steps would share their special functions. */
    TestPlan test(int unitsInGroup) {
        Schedule inspections = this == GAMMA || this == INVERSE_GAUSSIAN
                ? Schedule.at(IntStream.rangeClosed(1, INSPECTIONS)
                        .mapToDouble(i -> i + 0.01 * i * i)
                        .toArray())
                : Schedule.every(1, INSPECTIONS);
        return new TestPlan(Stream.of(105.0, 120.0, 140.0)
                .map(level -> TestGroup.of(unitsInGroup, StressLevels.of("temperature", level), inspections))
                .toList());
    }

    DegradationData data() {
        return Simulation.of(truth(), test(3)).data(1);
    }

    private Indicator indicator(String name) {
        return switch (this) {
            case LINEAR, COPULA -> Indicator.wiener(name);
            case POWER -> Indicator.wiener(name).timeScale(TimeScale.POWER);
            case GAMMA -> Indicator.gamma(name);
            case INVERSE_GAUSSIAN -> Indicator.inverseGaussian(name);
        };
    }
}
