package dev.wearpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study past a limit is refused by that limit's name. */
class StudyLimitsTest {
    @TempDir
    Path folder;

    @Test
    void size() throws IOException {
        assertThat(refusal("# " + "x".repeat(3_000_000))).contains("3 MB");
    }

    @Test
    void nesting() throws IOException {
        assertThat(refusal("targets: " + "[".repeat(100_000))).contains("s.yaml:2", "50 levels");
    }

    @Test
    void nestingThroughAliases() throws IOException {
        assertThat(refusal("a0: &a0 [x]\n" + lines(60, i -> "a%d: &a%d [*a%d]".formatted(i + 1, i + 1, i))))
                .contains("50 levels");
    }

    @Test
    void aliasesCountAsWhatTheyStandFor() throws IOException {
        String doubling = lines(40, i -> "a%d: &a%d [*a%d, *a%d]".formatted(i + 1, i + 1, i, i));
        assertThat(refusal("a0: &a0 [x]\n" + doubling)).contains("500,000 values");
    }

    @Test
    void faults() throws IOException {
        String message = refusal(lines(5000, i -> "key" + i + ": 1"));
        assertThat(message).contains("key0", "more than 100 faults").doesNotContain("key101");
    }

    @Test
    void schedulesToChooseFrom() {
        assertThat(Outcome.of(
                                "plan",
                                "../examples/brake-budget.yaml",
                                "--set",
                                "plan.inspections={every: [0.001, 0.002], until: [300, 400]}")
                        .refusal())
                .contains("plan.inspections", "a million inspections");
    }

    @Test
    void resultsDoNotReplaceARecord() throws IOException {
        String record = lines(512, i -> String.valueOf(Math.sin(i)));
        Files.writeString(folder.resolve("readings.csv"), record);
        Files.writeString(folder.resolve("list.csv"), "unit,time,file\n1,0,readings.csv\n");
        Path study = write("signals: {manifest: list.csv, sample_rate: 1000}");
        assertThat(Outcome.of("features", study, "--out", folder).refusal())
                .contains("readings.csv, which is an input");
        assertThat(folder.resolve("readings.csv")).hasContent(record);
        assertThat(folder.resolve("report.html")).doesNotExist();
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("s.yaml"), "version: 1\n" + text);
    }

    private String refusal(String text) throws IOException {
        return Outcome.of("life", write(text)).refusal();
    }
}
