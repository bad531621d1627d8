package dev.wearpath.cli;

import static dev.wearpath.cli.Outcome.cell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wearpath.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --estimator bayes}, from study file to report. */
class BayesCommandTest {
    private static final String STUDY = """
            version: 1
            stresses: {temperature: {law: arrhenius, use: 80}}
            indicators: {torque: {threshold: -90}}
            data: %s
            targets: [B10]
            requirement: B10 >= 600
            priors:
              %s
            """;

    @TempDir
    Path folder;

    @Test
    void theResultFollowsFromTheExportedDraws() throws IOException {
        Path study = study("torque.sigma^2: inverse-gamma(0.001, 0.001)");
        Path out = folder.resolve("out");
        JsonNode fit = Outcome.of("fit", study, "--estimator", "bayes", "--json", "--out", out)
                .json();
        List<String> lines = Files.readAllLines(out.resolve("draws.csv"));
        assertThat(lines.get(0)).startsWith("chain,draw,torque.rate").endsWith(",B10");
        double[] lives = lines.stream()
                .skip(1)
                .filter(line -> !line.endsWith(","))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                .toArray();
        double bound = fit.at("/requirement/bound").doubleValue();

        assertThat(fit.at("/requirement/probability").doubleValue()).isCloseTo(shareAbove(lives, 600), within(1e-12));
        assertThat(shareAbove(lives, bound)).isCloseTo(0.95, within(2.0 / lives.length));
        assertThat(shareAbove(lives, cell(fit.get("estimates"), "B10", "value")))
                .isCloseTo(0.5, within(2.0 / lives.length));
        assertThat(cell(fit.get("estimates"), "torque.rate", "ess_bulk")).isGreaterThanOrEqualTo(2000);
        assertThat(fit.get("priors").findValuesAsText("source"))
                .containsExactlyInAnyOrder("default", "default", "study");
        assertThat(out.resolve("report.html"))
                .content()
                .contains(
                        "torque.rate: trace",
                        "Autocorrelation",
                        "prior and posterior",
                        "Sensitivity to the priors",
                        "credible band");
        assertThat(Study.read(out.resolve("study.yaml"), List.of()).priors().asMap())
                .hasSize(1)
                .isEqualTo(Study.read(study, List.of()).priors().asMap());
    }

    @Test
    void aBadPriorIsRefusedAtItsLine() throws IOException {
        for (String prior : List.of(
                "torque.rate: cauchy(0, 1)",
                "torque.rat: normal(0, 1)",
                "torque.sigma: uniform(-2, -1)",
                "torque.rate: normal(0, -1)")) {
            assertThat(Outcome.of("fit", study(prior)).refusal()).contains("given.yaml:8: priors.torque.");
        }
    }

    @Test
    void theIntervalIsThePosteriors() {
        assertThat(Outcome.of("fit", Outcome.BRAKE, "--estimator", "bayes", "--interval", "wald")
                        .refusal())
                .contains("Leave --interval out");
    }

    private Path study(String prior) throws IOException {
        return Files.writeString(
                folder.resolve("given.yaml"),
                STUDY.formatted(Path.of("../examples/brake-simulated.csv").toAbsolutePath(), prior));
    }

    private static double shareAbove(double[] values, double limit) {
        return Arrays.stream(values).filter(x -> x >= limit).count() / (double) values.length;
    }
}
