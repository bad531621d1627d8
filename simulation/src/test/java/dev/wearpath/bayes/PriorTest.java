package dev.wearpath.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wearpath.InvalidInputException;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import java.util.List;
import org.junit.jupiter.api.Test;

class PriorTest {
    @Test
    void densitySlopeAndQuantileAgreeWithTheDistributionFunction() {
        for (String text : List.of(
                "normal(1, 2)",
                "lognormal(0.5, 0.7)",
                "half-normal(3)",
                "uniform(-1, 4)",
                "gamma(2, 3)",
                "inverse-gamma(3, 2)")) {
            Prior prior = Prior.parse(text);
            double x = prior.quantile(0.3);
            double h = 1e-5;
            assertThat(prior).hasToString(text);
            assertThat(prior.probabilityAtMost(x)).isCloseTo(0.3, within(1e-8));
            assertThat(prior.density(x))
                    .isCloseTo(
                            (prior.probabilityAtMost(x + h) - prior.probabilityAtMost(x - h)) / (2 * h), within(1e-7));
            assertThat(prior.logDensitySlope(x))
                    .isCloseTo((prior.logDensity(x + h) - prior.logDensity(x - h)) / (2 * h), within(1e-7));
        }
    }

    @Test
    void refusesWhatIsNoLaw() {
        for (String text : List.of(
                "normal(1)", "normal(0, -1)", "cauchy(0, 1)", "uniform(2, 1)", "gamma(a, 1)", "normal(NaN, 1)", "")) {
            assertThatThrownBy(() -> Prior.parse(text)).isInstanceOf(InvalidInputException.class);
        }
    }

    @Test
    void refusesEveryPriorThatTheModelCannotTake() {
        DegradationModel model = DegradationModel.builder()
                .indicator(Indicator.gamma("w").threshold(1))
                .build();
        Priors priors = Priors.defaults()
                .with("unit_sd", Prior.halfNormal(1))
                .with("w.rate^2", Prior.halfNormal(1))
                .with("w.sigma", Prior.uniform(-2, -1))
                .with("w.sigma^2", Prior.halfNormal(1));
        assertThatThrownBy(() -> priors.check(model))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        e -> assertThat(e.problems()).hasSize(4));
    }
}
