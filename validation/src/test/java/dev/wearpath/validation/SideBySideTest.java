package dev.wearpath.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Quantity;
import dev.wearpath.bayes.Bayes;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Estimator;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.inference.Placement;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SideBySideTest {
    private static final DegradationModel MODEL = DegradationModel.builder()
            .indicator(Indicator.wiener("wear").threshold(20))
            .build();
    private static final MonteCarloStudy STUDY = MonteCarloStudy.of(
                    Parameters.of(MODEL, Map.of("wear.rate", 1.0, "wear.sigma", 0.2)),
                    TestPlan.of(TestGroup.of(3, StressLevels.none(), Schedule.every(1, 4))))
            .targets(Target.quantile(0.1))
            .replicates(40);

    /** Places values as Wald does, and cannot find limits. */
    private record TestOnly(String name) implements IntervalMethod {
        @Override
        public Estimates estimates(Fit fit, List<? extends Quantity> quantities, double level, long seed) {
            throw new AssertionError("A count of coverage needs no limits.");
        }

        @Override
        public List<Placement> place(
                Fit fit, List<? extends Quantity> quantities, double[] values, double level, long seed) {
            return IntervalMethod.wald().place(fit, quantities, values, level, seed);
        }
    }

    @Test
    void aSlowMethodOrFewerQuantitiesChangeNoOtherRow() {
        MonteCarloStudy both = STUDY.quantities("B10")
                .intervals(IntervalMethod.wald(), Bootstrap.parametric().resamples(39));
        Performance result = both.threads(3).run(1);
        assertThat(result.rows()).hasSize(2).first().isEqualTo(STUDY.run(1).row("B10"));
        assertThat(result).isEqualTo(both.threads(1).run(1));
    }

    @Test
    void aPairWithNoMeaningIsLeftOutWithANote() {
        Performance result = STUDY.estimators(Estimator.maximumLikelihood(), Estimator.archard())
                .intervals(new TestOnly("profile"))
                .run(1);
        assertThat(result.rows()).extracting(Performance.Row::estimator).containsOnly("mle");
        assertThat(result.row("B10").coverage())
                .isEqualTo(STUDY.run(1).row("B10").coverage());
        assertThat(result.failures()).isEmpty();
        assertThat(result.notes()).anyMatch(note -> note.startsWith("archard with profile is left out"));
    }

    @Test
    void bayesGetsItsCredibleIntervalAlone() {
        Performance result = STUDY.estimators(Estimator.maximumLikelihood(), Bayes.estimator())
                .quantities("wear.rate")
                .replicates(1)
                .run(1);
        assertThat(result.rows())
                .extracting(row -> row.estimator() + " " + row.interval())
                .containsExactly("mle wald", "bayes credible");
        assertThat(result.failures()).isEmpty();
    }

    @Test
    void aStudyOfNothingIsRefused() {
        assertThatThrownBy(() -> STUDY.estimators(Estimator.archard())
                        .intervals(new TestOnly("profile"))
                        .run(1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("No interval suits");
        assertThatThrownBy(() -> STUDY.quantities("B50").run(1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("wear.rate, wear.sigma, B10");
    }
}
