package dev.wearpath.cli;

import static dev.wearpath.cli.Outcome.cell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The diagnostics of {@code fit}, and {@code compare}, from study file to report. */
class ChoosingTest {
    @TempDir
    Path folder;

    @Test
    void fitTestsEachIndicatorAndEachLevel() throws IOException {
        JsonNode tests = Outcome.of("fit", Outcome.BRAKE, "--json", "--out", folder)
                .json()
                .get("diagnostics");
        assertThat(tests.findValuesAsText("indicator")).containsExactly("torque", "release", "null", "null", "null");
        assertThat(tests.findValuesAsText("size")).containsExactly("270", "270", "90", "90", "90");
        assertThat(tests.get(2).get("temperature").doubleValue()).isEqualTo(105);
        assertThat(folder.resolve("report.html"))
                .content()
                .contains(
                        "torque: Q-Q plot",
                        "release: P-P plot",
                        "Multivariate Q-Q plot at 120",
                        "rate against temperature");
    }

    @Test
    void theStudyThatCompareWritesFitsAsItsBestModel() throws IOException {
        Path study = Files.writeString(folder.resolve("given.yaml"), """
                version: 1
                stresses: {temperature: {law: arrhenius, use: 80}}
                indicators: {torque: {threshold: -90, variance_power: 3, measurement_error: true}}
                data: %s
                targets: [B10]
                """.formatted(
                        Path.of("../examples/brake-simulated.csv").toAbsolutePath()));
        Path out = folder.resolve("best");
        assertThat(Outcome.of("compare", study, "--out", out).text()).contains("(study)", "left out", "B10 = ");
        JsonNode models = new Outcome(0, Files.readString(out.resolve("result.json")), "")
                .json()
                .get("models");
        JsonNode best = models.get(0);
        assertThat(best.get("torque.variance_power").doubleValue()).isZero();
        assertThat(models.findValues("own")).filteredOn(JsonNode::booleanValue).hasSize(1);

        JsonNode fit = Outcome.of("fit", out.resolve("study.yaml"), "--json").json();
        assertThat(fit.get("aic").doubleValue()).isCloseTo(best.get("aic").doubleValue(), within(1e-8));
        JsonNode life = Outcome.of("life", out.resolve("study.yaml"), "--json").json();
        assertThat(cell(life.get("estimates"), "B10", "value"))
                .isCloseTo(best.get("B10").doubleValue(), withinPercentage(1e-6));
        assertThat(out.resolve("report.html")).content().contains("Another model fits better");
    }
}
