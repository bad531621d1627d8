package dev.wearpath.cli.internal.output;

import dev.wearpath.InvalidInputException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Files that are each written whole beside their places, and moved there only when all of them are. */
public final class OutputFolder implements AutoCloseable {
    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes it. */
        void write(Writer out) throws IOException;
    }

    private final Path folder;
    private final List<Path> inputs;
    private final Map<Path, Path> drafts = new LinkedHashMap<>();
    private final Map<Path, Path> adopted = new LinkedHashMap<>();
    private final List<Path> spent = new ArrayList<>();

    /**
     * Refuses a folder that can't be written. It is not made until there is a file for it.
     *
     * @param inputs files that must never be replaced
     */
    public OutputFolder(Path folder, List<Path> inputs) {
        this.folder = folder;
        this.inputs = new ArrayList<>(inputs);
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

    /** Adds an input that came to light after the folder was opened. */
    public void protect(Path input) {
        inputs.add(input);
    }

    /** The folder, as the user named it. */
    public Path path() {
        return folder;
    }

    /** The place of a file; refuses one that an input or a folder holds. */
    public Path place(String name) throws IOException {
        Path file = folder.resolve(name);
        if (Files.isDirectory(file)) {
            throw refusal(file + " is a folder, and a result needs its name.");
        }
        for (Path input : Files.exists(file) ? inputs : List.<Path>of()) {
            if (Files.exists(input) && Files.isSameFile(file, input)) {
                throw refusal("The results would replace " + file + ", which is an input.");
            }
        }
        return file;
    }

    /** Writes a file's draft, as UTF-8. */
    public void write(String name, Content content) throws IOException {
        Path file = place(name);
        Files.createDirectories(folder);
        // Not createTempFile, whose files only their owner may read.
        Path draft = folder.resolve(
                "." + name + "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        draft.toFile().deleteOnExit();
        drafts.put(file, draft);
        try (Writer out = Files.newBufferedWriter(draft, StandardOpenOption.CREATE_NEW)) {
            content.write(out);
        }
    }

    /** Takes a draft that another writes, and that is kept if there is no commit. */
    public void adopt(String name, Path draft) throws IOException {
        adopted.put(place(name), draft);
    }

    /** Names a working file that is needed only until the results are in place. */
    public void removeOnCommit(Path file) {
        spent.add(file);
    }

    /** Moves every draft into place. */
    public void commit() throws IOException {
        for (Map.Entry<Path, Path> file : drafts.entrySet()) {
            Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
        }
        drafts.clear();
        for (Map.Entry<Path, Path> file : adopted.entrySet()) {
            Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
        }
        adopted.clear();
        for (Path file : spent) {
            Files.deleteIfExists(file);
        }
    }

    /** Removes the drafts that were not moved. */
    @Override
    public void close() throws IOException {
        for (Path draft : drafts.values()) {
            Files.deleteIfExists(draft);
        }
    }

    private static InvalidInputException refusal(String cause) {
        return new InvalidInputException("--out", cause, "Name another folder with --out.");
    }
}
