package dev.wearpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names that look like formulas or markup, from the study to every file of {@code --out} and back. */
class UsersTextTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"=1+1<b>", "+A1,\"<b>", "-dP $x_1$ <b>", "@SUM(A1)|<b>"})
    void aNameStaysTextAndSimulatedPathsReadBack(String name) throws IOException {
        Path study = Files.writeString(folder.resolve("given.yaml"), """
                version: 1
                title: 'NAME'
                time_unit: 'NAME'
                stresses: {'NAME load': {law: power, use: 1, unit: 'NAME'}}
                indicators: {'NAME': {threshold: 100}}
                parameters: {'NAME.rate': 2, 'NAME.sigma': 0.01, 'NAME.NAME load': 1}
                targets: [B10]
                test:
                  inspections: {every: 1, until: 5}
                  groups: [{units: 2, stress: {'NAME load': 1}}, {units: 2, stress: {'NAME load': 2}}]
                """.replace("NAME", name));
        Path drawn = folder.resolve("drawn");
        Path fitted = folder.resolve("fitted");
        Outcome.of("simulate", study, "--out", drawn).text();
        Outcome fit = Outcome.of("fit", drawn.resolve("study.yaml"), "--interval", "wald", "--json", "--out", fitted);

        // The standard error is 0.16%.
        assertThat(Outcome.cell(fit.json().get("estimates"), name + ".rate", "value"))
                .isCloseTo(2, withinPercentage(1));
        assertThat(cells(drawn.resolve("paths.csv"))).contains("'" + name, "'" + name + " load");
        for (Path file : List.of(
                drawn.resolve("paths.csv"),
                drawn.resolve("summary.csv"),
                fitted.resolve("estimates.csv"),
                fitted.resolve("diagnostics.csv"))) {
            assertThat(cells(file))
                    .as("%s", file)
                    .anyMatch(cell -> cell.contains(name))
                    .noneMatch(cell -> cell.startsWith(name));
        }
        assertThat(fitted.resolve("estimates.md")).content().contains("\\<b\\>").doesNotContain("<b>");
        assertThat(fitted.resolve("estimates.tex"))
                .content()
                .contains("\\textless{}b")
                .doesNotContain("<b>", "x_1");
        for (Path out : List.of(drawn, fitted)) {
            String html = Files.readString(out.resolve("report.html"));
            assertThat(html.substring(0, html.indexOf("</main>")).replace("<b></b>", ""))
                    .contains("&lt;b&gt;")
                    .doesNotContain("<b>");
        }
    }

    private static List<String> cells(Path file) throws IOException {
        try (Stream<CsvRecord> rows = CsvReader.builder().ofCsvRecord(file).stream()) {
            return rows.flatMap(row -> row.getFields().stream()).toList();
        }
    }
}
