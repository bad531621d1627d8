package dev.wearpath.cli;

import static dev.wearpath.cli.Outcome.BRAKE;
import static dev.wearpath.cli.Outcome.BRAKE_TRUTH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wearpath.cli.internal.command.Streams;
import dev.wearpath.cli.internal.command.Wearpath;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Help, and what a user gets for a mistake. */
class UsageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"run", "fit", "life", "simulate", "plan", "validate"})
    void eachCommandExplainsItself(String command) {
        assertThat(Outcome.of("--help").text()).contains("\n  " + command + " ");
        assertThat(Outcome.of(command, "--help").text())
                .contains("--json", "--out", "--seed", "--threads", "--set", "wearpath " + command + " examples/");
    }

    @Test
    void theVersionComesFromTheBuild() {
        assertThat(Outcome.of("--version").text()).matches("wearpath \\d+\\.\\d+\\.\\d+\\S*\\R");
    }

    @Test
    void noCommandIsAMistake() {
        assertThat(Outcome.of().refusal()).contains("Commands:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            valdate BRAKE                                    | validate
            fit                                              | STUDY
            fit absent.yaml                                  | absent.yaml
            fit BRAKE --jsn                                  | --json
            fit BRAKE --level 95                             | 0.95
            fit BRAKE --level NaN                            | --level
            fit BRAKE --estimator guess                      | mle
            fit BRAKE --seed one                             | whole number
            fit BRAKE --threads 0                            | --threads
            fit BRAKE --set unit_efect=none                  | unit_effect
            fit TRUTH                                        | data
            plan TRUTH                                       | plan
            life TRUTH --at heat=100                         | temperature
            life TRUTH --at temperature=212F                 | not a number
            life TRUTH --at temperature=-300                 | --at
            life TRUTH --at temperature=1 --at temperature=2 | twice
            """)
    void aMistakeIsRefusedByName(String line, String named) {
        Object[] words =
                line.replace("BRAKE", BRAKE).replace("TRUTH", BRAKE_TRUTH).split(" ", -1);
        assertThat(Outcome.of(words).refusal()).contains(named);
    }

    @Test
    void aTestThatCannotEstimateTheModelIsRefusedAndLeavesNoFiles() {
        Path out = folder.resolve("out");
        String oneLevel = "test.groups=[{units: 9, stress: {temperature: 120}}]";
        assertThat(Outcome.of("validate", BRAKE_TRUTH, "--set", oneLevel, "--out", out)
                        .refusal())
                .contains("torque.temperature");
        assertThat(out).doesNotExist();
    }

    @Test
    void resultsNeverReplaceTheStudy() throws IOException {
        Path study = Files.copy(Path.of(BRAKE_TRUTH), folder.resolve("study.yaml"));
        assertThat(Outcome.of("life", study, "--out", folder).refusal()).contains("is an input");
        assertThat(study).hasSameBinaryContentAs(Path.of(BRAKE_TRUTH));
    }

    @Test
    void outputThatCannotBeWrittenIsAFailure() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        StringWriter err = new StringWriter();
        assertThat(Wearpath.execute(new Streams(closed, new PrintWriter(err), false), "life", BRAKE_TRUTH))
                .isEqualTo(1);
        assertThat(err.toString()).contains("could not be written").doesNotContain("\tat ");
    }
}
