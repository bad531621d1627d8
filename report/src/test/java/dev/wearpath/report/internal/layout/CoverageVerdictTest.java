package dev.wearpath.report.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wearpath.report.internal.document.Block.Answer;
import dev.wearpath.validation.Measure;
import dev.wearpath.validation.Performance;
import dev.wearpath.validation.Performance.Row;
import dev.wearpath.validation.Scenario;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoverageVerdictTest {
    /** Two standard errors at 95% are 0.97 points with 2,000 replicates, and 9.7 with 20. */
    @ParameterizedTest
    @CsvSource({
        "2000, 0.945, Yes:, false",
        "2000, 0.935, Not quite:, true",
        "2000, 0.80, No:, true",
        "20, 1.0, Too few, true",
        "20, 0.6, No:, true"
    })
    void theVerdictAllowsForSimulationError(long replicates, double coverage, String headline, boolean caution) {
        Answer answer = verdict(Map.of(Design.GIVEN, study(row("B10", replicates, 0, coverage))));

        assertThat(answer.headline()).startsWith(headline);
        assertThat(answer.caution()).isEqualTo(caution);
    }

    @Test
    void failedFitsAreCountedAndManyCallForCare() {
        Answer answer = verdict(Map.of(Design.GIVEN, study(row("B10", 2000, 300, 0.95))));

        assertThat(answer.detail()).contains("300 failed");
        assertThat(answer.caution()).isTrue();
    }

    @Test
    void theVerdictIsOnThePlanAndNamesWhatElseFallsShort() {
        Answer answer = verdict(Map.of(
                Design.GIVEN, study(row("B10", 2000, 0, 0.85)),
                Design.PLANNED, study(row("B10", 2000, 0, 0.95), row("unit_sd", 2000, 0, 0.7))));

        assertThat(answer.headline()).startsWith("Yes:");
        assertThat(answer.detail())
                .containsSubsequence("planned test", "95.0%", "your test", "85.0%", "unit_sd (70.0%)");
    }

    @Test
    void aStudyWithNoIntervalsSaysSo() {
        Answer answer = verdict(Map.of(Design.GIVEN, study(row("B10", 50, 50, 0))));

        assertThat(answer.headline()).isEqualTo("There is no interval for B10");
        assertThat(answer.caution()).isTrue();
    }

    private static Answer verdict(Map<Design, Performance> studies) {
        return CoverageVerdict.on("B10", studies, row -> false);
    }

    private static Performance study(Row... rows) {
        return new Performance(
                rows[0].replicates(), 0.95, List.of(rows), List.of(), List.of(), new Scenario(0, List.of()), List.of());
    }

    private static Row row(String name, long replicates, long failed, double coverage) {
        long count = replicates - failed;
        Measure measure =
                count == 0 ? null : new Measure(coverage, Math.sqrt(coverage * (1 - coverage) / (double) count), count);
        return new Row(
                "mle",
                "wald",
                name,
                1.0,
                replicates,
                failed,
                null,
                null,
                null,
                null,
                measure,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }
}
