package dev.wearpath.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wearpath.data.DegradationData;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.inference.MaximumLikelihood;
import dev.wearpath.life.Life;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.model.UnitEffect;
import dev.wearpath.selection.ModelSearch;
import dev.wearpath.simulation.Simulation;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CancellationTest {
    private static final DegradationModel MODEL = DegradationModel.builder()
            .indicator(Indicator.gamma("wear").threshold(20))
            .unitEffect(UnitEffect.SHARED)
            .build();
    private static final Parameters TRUTH = Parameters.of(MODEL, 1, 0.4, 0.2);
    private static final Simulation SIMULATION =
            Simulation.of(TRUTH, TestPlan.of(TestGroup.of(8, StressLevels.none(), Schedule.every(1, 6))));
    private static final DegradationData DATA = SIMULATION.data(1);

    static List<Runnable> longWork() {
        Fit fit = MaximumLikelihood.fit(MODEL, DATA);
        return List.of(
                () -> MaximumLikelihood.fit(MODEL, DATA),
                () -> IntervalMethod.profile().estimates(fit, List.of(Target.quantile(0.1)), 0.95, 1),
                () -> Bayes.estimator().fit(MODEL, DATA, 1),
                () -> ModelSearch.around(MODEL).run(DATA),
                () -> Life.atUse(TRUTH).simulated(1, 2).mean(),
                () -> SIMULATION.summary(1));
    }

    @ParameterizedTest
    @MethodSource("longWork")
    void anInterruptCancelsIt(Runnable work) {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(work::run).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
