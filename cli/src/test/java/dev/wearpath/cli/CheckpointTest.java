package dev.wearpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real processes are stopped in mid-study, and what the next command makes of their leavings is checked. */
@DisabledOnOs(OS.WINDOWS)
class CheckpointTest {
    private static final String CHECKPOINT = "given.checkpoint";
    private static final String ROWS = "given.replicates.part";
    private static final String EXPORT = "--replicates-csv";
    private static final int REPLICATES = 5000;

    @TempDir
    @SuppressWarnings("NullAway.Init") // JUnit sets it
    static Path home;

    @BeforeAll
    static void runOnceWholeAndOnceToBeKilled() throws Exception {
        Files.writeString(study(), """
                version: 1
                indicators:
                  wear: {threshold: 20}
                unit_effect: none
                parameters: {wear.rate: 1.0, wear.sigma: 0.1}
                targets: [B10]
                test:
                  inspections: {every: 1, until: 4}
                  groups: [{units: 3}]
                validate: {replicates: %s}
                """.replace("%s", String.valueOf(REPLICATES)));
        validate(home.resolve("whole"), EXPORT).text();
        Process child = start(home.resolve("killed"), "");
        try {
            awaitCheckpoint(child, home.resolve("killed"));
            long vouchedFor = Files.size(home.resolve("killed").resolve(ROWS));
            while (child.isAlive() && Files.size(home.resolve("killed").resolve(ROWS)) == vouchedFor) {
                Thread.sleep(2);
            }
        } finally {
            child.destroyForcibly();
        }
        assertThat(child.waitFor()).isEqualTo(137);
    }

    @Test
    void aKilledRunResumesOnOtherThreads(@TempDir Path folder) throws IOException {
        copyKilled(folder);
        assertThat(finish(folder)).containsPattern("Resuming .* [1-9][\\d,]* of 5,?000 replicates");
    }

    @Test
    void anInterruptedRunSavesAndKeepsOthersOut(@TempDir Path folder) throws Exception {
        Process child = start(folder, "");
        try {
            awaitCheckpoint(child, folder);
            signal(child, "STOP");
            assertThat(validate(folder, EXPORT).refusal()).contains("Another run");
            // Java takes TERM as it does Ctrl-C's INT, which a build in the background would ignore.
            signal(child, "TERM");
            signal(child, "CONT");
            assertThat(new String(child.getErrorStream().readAllBytes(), UTF_8)).contains("same command");
            assertThat(child.waitFor()).isEqualTo(143);
        } finally {
            child.destroyForcibly();
        }
        assertThat(finish(folder)).contains("Resuming");
    }

    @Test
    void aFailedWriteLosesNothing(@TempDir Path folder) throws Exception {
        Process child = start(folder, "ulimit -f 200; ");
        assertThat(new String(child.getErrorStream().readAllBytes(), UTF_8))
                .contains("could not be written", "same command");
        assertThat(child.waitFor()).isEqualTo(1);
        assertThat(folder.resolve("result.json")).doesNotExist();
        assertThat(finish(folder)).contains("Resuming");
    }

    @Test
    void anotherStudySeedOrFormatIsRefusedAndKept(@TempDir Path folder) throws IOException {
        copyKilled(folder);
        Path file = folder.resolve(CHECKPOINT);
        byte[] bytes = Files.readAllBytes(file);
        assertThat(validate(folder, EXPORT, "--seed", "2").refusal()).contains("--seed 1", "delete it");
        assertThat(validate(folder, EXPORT, "--set", "indicators.wear.threshold=21")
                        .refusal())
                .contains("another study");
        assertThat(validate(folder).refusal()).contains("Add the export (" + EXPORT);
        assertThat(file).hasBinaryContent(bytes);

        CRC32 crc = new CRC32();
        ByteBuffer.wrap(bytes).putInt(8, 2);
        crc.update(bytes, 0, bytes.length - 4);
        ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) crc.getValue());
        Files.write(file, bytes);
        assertThat(validate(folder, EXPORT).refusal()).contains("format 2");
    }

    @Test
    void damageIsNeverTrusted(@TempDir Path folder) throws IOException {
        for (String name : List.of(CHECKPOINT, ROWS)) {
            Path out = Files.createDirectory(folder.resolve("with-" + name));
            copyKilled(out);
            byte[] bytes = Files.readAllBytes(out.resolve(name));
            bytes[200] ^= 1;
            Files.write(out.resolve(name), bytes);
            assertThat(finish(out)).contains("damaged").doesNotContain("Resuming");
        }
    }

    @Test
    void aReplayGivesTheExportsRowsAndDataThatFitToThem(@TempDir Path folder) throws IOException {
        JsonNode replay = validate(folder, "--replay", "77", "--json").json();
        List<String> all = Files.readAllLines(home.resolve("whole/replicates.csv"));
        assertThat(all).hasSize(1 + 3 * REPLICATES);
        assertThat(Files.readAllLines(folder.resolve("replicate.csv")))
                .hasSize(4)
                .isSubsetOf(all);
        JsonNode fit = Outcome.of("fit", folder.resolve("study.yaml"), "--json", "--interval", "wald")
                .json();
        assertThat(Outcome.cell(fit.get("estimates"), "wear.sigma", "value"))
                .isEqualTo(Outcome.cell(replay.get("replicate"), "wear.sigma", "estimate"));

        assertThat(validate(folder, "--replay", "5000").refusal()).contains("0 to 4999");
        assertThat(Outcome.of("validate", study(), EXPORT).refusal()).contains("--out");
    }

    private static Path study() {
        return home.resolve("tiny.yaml");
    }

    private static Outcome validate(Path out, String... flags) {
        return Outcome.of(Stream.concat(Stream.of("validate", study(), "--out", out), Arrays.stream(flags))
                .toArray());
    }

    /** Runs to the end, checks the files against the unbroken run's, and returns standard error. */
    private static String finish(Path folder) throws IOException {
        Outcome outcome = validate(folder, EXPORT, "--threads", "3");
        outcome.text();
        Path whole = home.resolve("whole");
        assertThat(names(folder))
                .isEqualTo(names(whole))
                .contains("result.json", "replicates.csv")
                .noneMatch(name -> name.matches(".*(checkpoint|part|lock)"));
        for (String name : names(whole)) {
            // The report quotes its command line.
            if (!name.equals("report.html")) {
                assertThat(folder.resolve(name)).hasSameBinaryContentAs(whole.resolve(name));
            }
        }
        return outcome.err();
    }

    private static Process start(Path out, String limit) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", limit + "exec \"$@\"", "sh"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of("validate", study().toString(), "--out", out.toString(), EXPORT, "--threads", "1"));
        return new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static void signal(Process child, String name) throws Exception {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + child.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    private static void awaitCheckpoint(Process child, Path folder) throws InterruptedException {
        while (child.isAlive() && !Files.exists(folder.resolve(CHECKPOINT))) {
            Thread.sleep(2);
        }
        assertThat(folder.resolve(CHECKPOINT)).exists();
    }

    private static void copyKilled(Path folder) throws IOException {
        for (String name : names(home.resolve("killed"))) {
            Files.copy(home.resolve("killed").resolve(name), folder.resolve(name));
        }
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
