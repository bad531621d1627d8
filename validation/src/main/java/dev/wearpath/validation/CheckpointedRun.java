package dev.wearpath.validation;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.validation.internal.storage.CheckpointFile;
import dev.wearpath.validation.internal.storage.Export;
import dev.wearpath.validation.internal.storage.Saver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A run that takes up its checkpoint, and keeps it current. */
record CheckpointedRun(Blocks blocks, Checkpoint checkpoint) {
    /** The finished tally; {@code merged} hears of each block that is new. */
    Tally run(Consumer<Block> merged) throws IOException {
        Files.createDirectories(checkpoint.folder);
        Path lock = checkpoint.lockFile();
        // The system releases the lock of a process that is killed, so a file that is left behind does no harm.
        try (FileChannel guard = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (!acquire(guard)) {
                throw new InvalidInputException(
                        "checkpoint",
                        "Another run is validating in " + checkpoint.folder + ".",
                        "Wait for it, or use another folder (--out).");
            }
            try {
                return resume(merged);
            } finally {
                Files.deleteIfExists(lock);
            }
        }
    }

    private static boolean acquire(FileChannel guard) throws IOException {
        try {
            return guard.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    private Tally resume(Consumer<Block> merged) throws IOException {
        Optional<CheckpointFile> stored = stored();
        try (Export export = checkpoint.export == null ? null : new Export(checkpoint.exportFile())) {
            Tally tally = start(stored, export);
            try (Saver saver = Saver.start(() -> save(tally, export), checkpoint.messages)) {
                blocks.complete(tally, block -> {
                    merged.accept(block);
                    saver.change(() -> {
                        // In this order, so that the saved tally never gets ahead of the exported rows.
                        append(export, text -> text.lines().apply(block.replicates()));
                        tally.merge(block);
                    });
                });
            }
            return tally;
        } catch (IOException | UncheckedIOException e) {
            checkpoint.messages.accept(
                    "The validation stopped at a failed write. Make room, and give the same command to resume.");
            throw e;
        }
    }

    private Optional<CheckpointFile> stored() throws IOException {
        Path file = checkpoint.file();
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        Optional<CheckpointFile> stored = CheckpointFile.read(file);
        if (stored.isEmpty()) {
            discard("The checkpoint " + file + " is damaged");
            return stored;
        }
        CheckpointFile found = stored.get();
        if (found.seed() != blocks.seed()) {
            throw CheckpointFile.refusal(file, "is from another seed", "Use its seed (--seed " + found.seed() + ")");
        }
        if (!found.fingerprint().equals(blocks.fingerprint())) {
            throw CheckpointFile.refusal(file, "is from another study", "Restore that study and all its settings");
        }
        boolean exported = checkpoint.export != null;
        if (found.export().equals(Export.Mark.NO_EXPORT) == exported) {
            throw CheckpointFile.refusal(
                    file,
                    exported ? "kept no replicates" : "is from a run with an export",
                    (exported ? "Leave out" : "Add") + " the export (--replicates-csv)");
        }
        return stored;
    }

    private Tally start(Optional<CheckpointFile> stored, @Nullable Export export) throws IOException {
        if (stored.isPresent()) {
            Tally tally = blocks.readTally(stored.get().tally());
            if (export == null || export.rewind(stored.get().export())) {
                checkpoint.messages.accept("Resuming from " + checkpoint.file() + ", with "
                        + Words.count(tally.replicates()) + " of " + Words.count(blocks.setup().replicates)
                        + " replicates done.");
                return tally;
            }
            discard("The rows in " + checkpoint.exportFile() + " are damaged or missing");
        }
        if (export != null) {
            export.rewind(Export.Mark.EMPTY);
        }
        append(export, Checkpoint.Text::header);
        return blocks.newTally();
    }

    private void discard(String cause) throws IOException {
        checkpoint.messages.accept("Warning: " + cause + ", so the validation starts again.");
        Files.delete(checkpoint.file());
    }

    private void append(@Nullable Export export, Function<Checkpoint.Text, String> part) throws IOException {
        if (export != null) {
            export.append(part.apply(Objects.requireNonNull(checkpoint.export)));
        }
    }

    private void save(Tally tally, @Nullable Export export) throws IOException {
        Export.Mark mark = export == null ? Export.Mark.NO_EXPORT : export.sync();
        List<Double> truth = blocks.setup().mechanism.parameters().stream()
                .flatMap(parameters -> parameters.asMap().values().stream())
                .toList();
        new CheckpointFile(blocks.seed(), blocks.fingerprint(), truth, mark, blocks.toBytes(tally))
                .write(checkpoint.file());
    }
}
