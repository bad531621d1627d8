package dev.wearpath.analysis;

import dev.wearpath.InvalidInputException;
import dev.wearpath.validation.Checkpoint;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/**
 * Files that are each written whole beside their places, and moved there only when all of them are. A failed write ends
 * in an {@link UncheckedIOException}.
 */
public final class OutputFolder implements AutoCloseable {
    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes it. */
        void write(Writer out) throws IOException;
    }

    private interface Action {
        void run() throws IOException;
    }

    private final Path folder;
    private final List<Path> inputs = new ArrayList<>();
    private final Map<Path, Path> drafts = new LinkedHashMap<>();
    private final Map<Path, Path> adopted = new LinkedHashMap<>();
    private final List<Path> spent = new ArrayList<>();
    private Consumer<String> messages = text -> {};

    /** Refuses a folder that can't be written. It is not made until there is a file for it. */
    public OutputFolder(Path folder) {
        this.folder = folder;
        Path existing = folder.toAbsolutePath();
        while (existing.getParent() != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw refusal(existing + " is a file, not a folder.");
        }
        if (!Files.isWritable(existing)) {
            throw refusal("The folder " + existing + " can't be written.");
        }
    }

    /** Names files that must never be replaced. */
    public void protect(List<Path> files) {
        inputs.addAll(files);
    }

    /** Names who hears that a validation resumes from its checkpoint here, starts again, or has stopped. */
    public void sendMessagesTo(Consumer<String> hearer) {
        messages = hearer;
    }

    /** The folder, as it was named. */
    public Path path() {
        return folder;
    }

    /** The place of a file; refuses one that an input or a folder holds. */
    public Path place(String name) {
        Path file = folder.resolve(name);
        if (Files.isDirectory(file)) {
            throw refusal(file + " is a folder, and a result needs its name.");
        }
        unchecked(() -> {
            for (Path input : Files.exists(file) ? inputs : List.<Path>of()) {
                if (Files.exists(input) && Files.isSameFile(file, input)) {
                    throw refusal("The results would replace " + file + ", which is an input.");
                }
            }
        });
        return file;
    }

    /** Writes a file's draft, as UTF-8, and gives its place. */
    public Path write(String name, Content content) {
        Path file = place(name);
        // Not createTempFile, whose files only their owner may read.
        Path draft = folder.resolve(
                "." + name + "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        draft.toFile().deleteOnExit();
        unchecked(() -> {
            Files.createDirectories(folder);
            drafts.put(file, draft);
            try (Writer out = Files.newBufferedWriter(draft, StandardOpenOption.CREATE_NEW)) {
                content.write(out);
            }
        });
        return file;
    }

    /** Its files stay until the results are in place. Its export then joins them. */
    Checkpoint checkpoint(String name, boolean exported) {
        Checkpoint checkpoint = Checkpoint.in(folder, name).messages(messages);
        checkpoint.files().forEach(file -> spent.add(place(String.valueOf(file.getFileName()))));
        if (exported) {
            adopted.put(place("replicates.csv"), checkpoint.exportFile());
        }
        return checkpoint;
    }

    /** Moves every draft into place. */
    public void commit() {
        unchecked(() -> {
            for (Map<Path, Path> moves : List.of(drafts, adopted)) {
                for (Map.Entry<Path, Path> file : moves.entrySet()) {
                    Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
                }
                moves.clear();
            }
            delete(spent);
        });
    }

    /** Removes the drafts that were not moved. A validation's checkpoint stays, to resume from. */
    @Override
    public void close() {
        unchecked(() -> delete(drafts.values()));
    }

    private static void delete(Collection<Path> files) throws IOException {
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
    }

    private static void unchecked(Action action) {
        try {
            action.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InvalidInputException refusal(String cause) {
        return new InvalidInputException("--out", cause, "Name another folder with --out.");
    }
}
