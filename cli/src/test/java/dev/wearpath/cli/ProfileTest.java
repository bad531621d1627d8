package dev.wearpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileTest {
    @Test
    void recordsEveryReplicateAndChangesNoResult(@TempDir Path out) throws IOException {
        String size = "--set=validate.replicates=40";
        Outcome plain = Outcome.of("validate", Outcome.BRAKE_TRUTH, size, "--json");
        Outcome profiled = Outcome.of("validate", Outcome.BRAKE_TRUTH, size, "--json", "--profile", "--out", out);
        assertThat(profiled.text()).isEqualTo(plain.text());
        assertThat(profiled.err())
                .contains("Block of replicates", "Hottest methods", "Allocation", "Garbage collections")
                .doesNotContain("kept only");
        assertThat(events(out, "validate", "Block").stream()
                        .mapToInt(block -> block.getInt("replicates") / block.getInt("scenarios"))
                        .sum())
                .isEqualTo(40);
        assertThat(events(out, "validate", "Fit"))
                .hasSizeGreaterThanOrEqualTo(40)
                .allMatch(fit -> fit.getLong("readings") > 0);
    }

    @Test
    void recordsEachChain(@TempDir Path out) throws IOException {
        Outcome.of("fit", Outcome.BRAKE, "--estimator=bayes", "--profile", "--out", out)
                .text();
        assertThat(events(out, "fit", "Chain").stream().map(round -> round.getLong("chain")))
                .containsOnly(0L, 1L, 2L, 3L);
    }

    @Test
    void recordsGenerations(@TempDir Path out) throws IOException {
        Outcome.of("plan", Outcome.BRAKE, "--profile", "--out", out).text();
        assertThat(events(out, "plan", "Generation").stream().map(each -> each.getLong("generation")))
                .contains(1L, 2L, 10L);
    }

    @Test
    void aRefusalLeavesNoFile(@TempDir Path out) {
        Outcome.of("fit", "missing.yaml", "--profile", "--out", out).refusal();
        assertThat(out).isEmptyDirectory();
    }

    private static List<RecordedEvent> events(Path out, String command, String kind) throws IOException {
        return RecordingFile.readAllEvents(out.resolve("wearpath-" + command + ".jfr")).stream()
                .filter(event -> event.getEventType().getName().equals("dev.wearpath." + kind))
                .toList();
    }
}
