package dev.wearpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LaboratoryTest {
    private static final String STUDY = """
            version: 1
            indicators:
              wear: {threshold: 20}
            parameters: {wear.rate: 1, wear.sigma: 0.3}
            targets: [B10]
            test:
              inspections: {every: 1, until: 10}
              groups: [{units: 4}]
            validate:
              replicates: 400
            """;

    @TempDir
    Path folder;

    private Outcome validate(String keys, Object... flags) throws IOException {
        List<Object> arguments = new ArrayList<>(
                List.of("validate", Files.writeString(folder.resolve("s.yaml"), STUDY + keys.indent(2)), "--json"));
        arguments.addAll(List.of(flags));
        return Outcome.of(arguments.toArray());
    }

    @Test
    void everyCombinationHasTheSpreadOfItsClosedForm() throws IOException {
        JsonNode rows = validate(
                        "quantities: [wear.rate]\nvary: {units: [4, 16]}",
                        "--set",
                        "validate.vary.wear.sigma=[0.1, 0.4]")
                .json()
                .get("performance");
        assertThat(rows).hasSize(4);
        for (JsonNode row : rows) {
            double exact = row.get("wear.sigma").doubleValue()
                    / Math.sqrt(10 * row.get("units").doubleValue());
            assertThat(row.get("empirical_se").doubleValue())
                    .isCloseTo(exact, within(4 * row.get("empirical_se_mcse").doubleValue()));
        }
    }

    @Test
    void theWrittenStudyGivesTheSameResult() throws IOException {
        Path out = folder.resolve("out");
        JsonNode first = validate("""
                        vary:
                          inspections: [3, 5]
                          test: {"a|b": {inspections: [1, 5], groups: [{units: 5}]}}
                        fit_as: {indicators: {wear: {time_scale: power}}}
                        until_mcse: {coverage: 0.05}
                        widths: true
                        """, "--out", out).json();
        assertThat(Outcome.of("validate", out.resolve("study.yaml"), "--json").json())
                .isEqualTo(first);
        assertThat(Files.readString(out.resolve("performance.md"))).contains("a\\|b");
        assertThat(Files.readString(out.resolve("report.html"))).contains("Zip plot", "Estimates of B10");
    }

    @Test
    void anIndicatorsKeyChangesTheFit() throws IOException {
        JsonNode plain = validate("").json().get("performance");
        JsonNode bare = validate("fit_as: {time_scale: power}").json().get("performance");
        JsonNode named = validate("fit_as: {indicators: {wear: {time_scale: power}}}")
                .json()
                .get("performance");
        assertThat(bare).isEqualTo(named);
        assertThat(Outcome.cell(bare, "wear.rate", "empirical_se"))
                .isGreaterThan(1.5 * Outcome.cell(plain, "wear.rate", "empirical_se"));
    }

    @Test
    void eachFaultHasItsLine() throws IOException {
        assertThat(validate("""
                        vary: {wear.sigam: [1], units: [4, 4]}
                        fit_as: {indicators: {wear: {threshold: 3}}, unit_effect: some}
                        until_mcse: {coverage: 0}
                        widths: maybe
                        """).refusal())
                .contains(
                        "s.yaml:11: validate.vary.wear.sigam",
                        "s.yaml:11: validate.vary.units.2",
                        "s.yaml:12: validate.fit_as.indicators.wear.threshold",
                        "s.yaml:12: validate.fit_as.unit_effect",
                        "s.yaml:13: validate.until_mcse.coverage",
                        "s.yaml:14: validate.widths");
        assertThat(validate("vary: {wear.sigma: [-1]}").refusal()).contains("s.yaml:11: validate.vary");
    }
}
