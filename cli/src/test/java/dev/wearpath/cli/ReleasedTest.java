package dev.wearpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release stored and offered still works. Its files are never edited; a new release adds a folder. */
class ReleasedTest {
    private static final String CHECKPOINT = "given.checkpoint";

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/released"))) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void noFlagOrKeyIsGone(Path release) throws IOException {
        SortedSet<String> now = Surface.of(release.resolve("study.yaml"));
        Files.write(Path.of("target/surface.txt"), now);
        assertThat(Files.readAllLines(release.resolve("surface.txt")))
                .isNotEmpty()
                // The list of 0.1.0 has its classes too, which .ci/api holds.
                .filteredOn(line -> !line.startsWith("java ") && !now.contains(line))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theStudyMeansWhatItDid(Path release) throws IOException {
        JsonNode then = new ObjectMapper().readTree(release.resolve("fit.json").toFile());
        JsonNode now = Outcome.of("fit", release.resolve("study.yaml"), "--interval", "profile", "--json")
                .json();
        assertThat(then.get("estimates")).isNotEmpty().allSatisfy(row -> {
            for (String column : List.of("value", "lower", "upper")) {
                assertThat(Outcome.cell(now.get("estimates"), row.get("name").asText(), column))
                        .isCloseTo(row.get(column).doubleValue(), withinPercentage(0.01));
            }
        });
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theCheckpointResumesEvenIfTheFitMovesInItsLastDigits(Path release, @TempDir Path folder) throws IOException {
        Path study = Files.copy(release.resolve("study.yaml"), folder.resolve("study.yaml"));
        // One more digit on the last reading stands for a release whose fit stops a hair elsewhere.
        Files.writeString(
                folder.resolve("readings.csv"),
                Files.readString(release.resolve("readings.csv")).strip() + "00001\n");
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.copy(release.resolve(CHECKPOINT), out.resolve(CHECKPOINT));

        Outcome resumed = Outcome.of("validate", study, "--out", out, "--json");
        JsonNode rows = resumed.json().get("performance");
        assertThat(resumed.err()).containsPattern("Resuming .* with [1-9]");
        JsonNode whole = Outcome.of("validate", study, "--json").json().get("performance");
        assertThat(Outcome.cell(rows, "B10", "truth")).isNotEqualTo(Outcome.cell(whole, "B10", "truth"));
        for (String measure : List.of("truth", "replicates", "bias", "empirical_se", "coverage")) {
            assertThat(Outcome.cell(rows, "B10", measure))
                    .as(measure)
                    .isCloseTo(Outcome.cell(whole, "B10", measure), withinPercentage(0.01));
        }
    }
}
