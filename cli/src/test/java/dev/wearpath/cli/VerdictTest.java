package dev.wearpath.cli;

import static dev.wearpath.cli.Outcome.BRAKE;
import static dev.wearpath.cli.Outcome.cell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The requirement and the choice of interval, from study file to report. */
class VerdictTest {
    @TempDir
    Path folder;

    @Test
    void theBoundIsOneSided() throws IOException {
        JsonNode fit = wald("B10 >= 1", "--json").json();
        double value = cell(fit.get("estimates"), "B10", "value");
        double se = cell(fit.get("estimates"), "B10", "se");
        assertThat(fit.at("/requirement/bound").doubleValue())
                .isCloseTo(value * Math.exp(-1.6448536269514722 * se / value), withinPercentage(1e-6));
        assertThat(fit.at("/requirement/met").booleanValue()).isTrue();

        assertThat(wald("B10 >= " + 0.99 * value, "--out", folder).text())
                .containsSubsequence("is not demonstrated", "Life in normal use");
        assertThat(folder.resolve("report.html"))
                .content()
                .containsSubsequence(
                        "Not demonstrated: at most 10% of units may fail within",
                        "is not demonstrated", "Life in normal use");
        assertThat(wald("B10 >= " + 1.01 * value).text()).contains(" fails.");
    }

    @Test
    void reliabilityAndUnreliabilityAgree() throws IOException {
        double survive =
                wald("R(365) >= 0.99", "--json").json().at("/requirement/bound").doubleValue();
        double fail =
                wald("F(365) <= 0.01", "--json").json().at("/requirement/bound").doubleValue();
        assertThat(fail).isCloseTo(1 - survive, withinPercentage(1e-3));
    }

    @Test
    void aBadRequirementIsRefused() {
        assertThat(wald("torqe.B10 >= 5").refusal()).contains("requirement", "torque");
        assertThat(wald("B10 >= 5", "--level", 0.4).refusal()).contains("between 0.5 and 1");
    }

    private static Outcome wald(String requirement, Object... more) {
        Object[] first = {"fit", BRAKE, "--interval", "wald", "--set", "requirement=" + requirement};
        return Outcome.of(Stream.of(first, more).flatMap(Arrays::stream).toArray());
    }
}
