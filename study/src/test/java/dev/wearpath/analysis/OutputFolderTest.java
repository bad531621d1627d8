package dev.wearpath.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wearpath.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path folder;

    @Test
    void filesAppearOnlyWhenAllAreWritten() throws IOException {
        Path out = folder.resolve("new/results");
        try (OutputFolder files = new OutputFolder(out)) {
            files.write("a.csv", writer -> writer.write("°C"));
            assertThat(out.resolve("a.csv")).doesNotExist();
            files.commit();
        }
        assertThat(Files.readString(out.resolve("a.csv"))).isEqualTo("°C");
    }

    @Test
    void aFailureLeavesTheOldFilesAsTheyWere() throws IOException {
        Path old = Files.writeString(folder.resolve("a.csv"), "old");
        try (OutputFolder files = new OutputFolder(folder)) {
            files.write("a.csv", writer -> writer.write("new"));
            assertThatThrownBy(() -> files.write("b.csv", writer -> {
                        throw new IOException("full");
                    }))
                    .hasRootCauseMessage("full");
        }
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
    }

    @Test
    void anInputIsKnownUnderAnotherPath() throws IOException {
        Path data = Files.writeString(folder.resolve("paths.csv"), "data");
        try (OutputFolder files = new OutputFolder(folder.resolve("."))) {
            files.protect(List.of(data));
            assertThatThrownBy(() -> files.place("paths.csv")).hasMessageContaining("is an input");
        }
    }

    @Test
    void aFileIsNoFolder() throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "");
        assertThatThrownBy(() -> new OutputFolder(file.resolve("out")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("is a file");
    }
}
