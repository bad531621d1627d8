package dev.wearpath.cli.internal.checkpoint;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Progress;
import dev.wearpath.Words;
import dev.wearpath.cli.internal.cluster.Engine;
import dev.wearpath.cli.internal.output.OutputFolder;
import dev.wearpath.cli.internal.output.ReplicateTable;
import dev.wearpath.model.Parameters;
import dev.wearpath.validation.MonteCarloStudy;
import dev.wearpath.validation.Performance;
import dev.wearpath.validation.internal.Block;
import dev.wearpath.validation.internal.Blocks;
import dev.wearpath.validation.internal.Tally;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A Monte Carlo study that takes up its checkpoint in a folder, and keeps it current until the results are there. */
public final class DurableRun {
    private static final String EXPORT = "replicates.csv";

    /** The share by which a fitted value may differ between releases, or between Javas. */
    private static final double SAME_FIT = 1e-5;

    private final Blocks blocks;
    private final List<Double> truth;
    private final ReplicateTable table;
    private final long seed;
    private final OutputFolder files;
    private final PrintWriter err;
    private final Path checkpoint;
    private final Path rows;
    private final Path lock;

    /** The name tells apart the studies that share a folder. */
    public DurableRun(
            MonteCarloStudy study, Parameters truth, long seed, OutputFolder files, String name, PrintWriter err)
            throws IOException {
        this.truth = List.copyOf(truth.asMap().values());
        this.seed = seed;
        this.files = files;
        this.err = err;
        blocks = new Blocks(study, seed);
        table = new ReplicateTable(study.scenarios());
        checkpoint = checkpoint(files, name);
        rows = files.place(name + ".replicates.part");
        lock = files.place(name + ".lock");
    }

    /** The fitted values to go on with: those of the checkpoint, if they differ only in their last digits. */
    public static Parameters resumedFit(Parameters fitted, OutputFolder files, String name) throws IOException {
        Path file = checkpoint(files, name);
        Optional<Checkpoint> stored = Files.exists(file) ? Checkpoint.read(file) : Optional.empty();
        double[] now = fitted.values();
        double[] then = stored.stream()
                .flatMap(it -> it.truth().stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
        boolean same = then.length == now.length
                && IntStream.range(0, now.length)
                        .allMatch(i -> Math.abs(now[i] - then[i]) <= SAME_FIT * Math.abs(now[i]));
        return same ? Parameters.of(fitted.model(), then) : fitted;
    }

    private static Path checkpoint(OutputFolder files, String name) throws IOException {
        return files.place(name + ".checkpoint");
    }

    /** Gives a result for each scenario. The checkpoint goes, and the export arrives, when the folder is committed. */
    public List<Performance> run(boolean exported, Engine engine, Progress progress) throws IOException {
        if (exported) {
            files.adopt(EXPORT, rows);
        }
        files.removeOnCommit(rows);
        files.removeOnCommit(checkpoint);
        files.removeOnCommit(Checkpoint.draftOf(checkpoint));
        Files.createDirectories(files.path());
        // The system releases the lock of a process that is killed, so a file that is left behind does no harm.
        try (FileChannel guard = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (guard.tryLock() == null) {
                throw new InvalidInputException(
                        "--out",
                        "Another run is validating in " + files.path() + ".",
                        "Wait for it, or name another folder with --out.");
            }
            try {
                return resume(exported, engine, progress);
            } finally {
                Files.deleteIfExists(lock);
            }
        }
    }

    private List<Performance> resume(boolean exported, Engine engine, Progress progress) throws IOException {
        Optional<Checkpoint> stored = stored(exported);
        try (Export export = exported ? new Export(rows) : null) {
            Tally tally = start(stored, export);
            progress.update(tally.replicates(), blocks.replicates());
            try (Saver saver = Saver.start(() -> save(tally, export), err)) {
                // The run counts on a copy, so that the saved tally never gets ahead of the exported rows.
                engine.run(blocks, blocks.readTally(blocks.toBytes(tally)), block -> {
                    saver.change(() -> add(block, tally, export));
                    progress.update(tally.replicates(), blocks.replicates());
                });
            }
            return tally.performances();
        } catch (IOException | UncheckedIOException e) {
            err.println("The validation stopped at a failed write. Make room, and give the same command to resume.");
            throw e;
        }
    }

    private Optional<Checkpoint> stored(boolean exported) throws IOException {
        if (!Files.exists(checkpoint)) {
            return Optional.empty();
        }
        Optional<Checkpoint> stored = Checkpoint.read(checkpoint);
        if (stored.isEmpty()) {
            discard("The checkpoint " + checkpoint + " is damaged");
            return stored;
        }
        Checkpoint found = stored.get();
        if (found.seed() != seed) {
            throw Checkpoint.refusal(checkpoint, "is from another seed", "Give --seed " + found.seed());
        }
        if (!found.fingerprint().equals(blocks.fingerprint())) {
            throw Checkpoint.refusal(checkpoint, "is from another study", "Restore that study and its --set flags");
        }
        if (found.export().equals(Export.Mark.NO_EXPORT) == exported) {
            throw exported
                    ? Checkpoint.refusal(checkpoint, "kept no replicates", "Leave out --replicates-csv")
                    : Checkpoint.refusal(checkpoint, "is from a run with an export", "Add --replicates-csv");
        }
        return stored;
    }

    private Tally start(Optional<Checkpoint> stored, @Nullable Export export) throws IOException {
        if (stored.isPresent()) {
            Tally tally = blocks.readTally(stored.get().tallyBytes());
            if (export == null || export.rewind(stored.get().export())) {
                err.println("Resuming from " + checkpoint + ", with " + Words.count(tally.replicates()) + " of "
                        + Words.count(blocks.replicates()) + " replicates done.");
                return tally;
            }
            discard("The rows in " + rows + " are damaged or missing");
        }
        if (export != null) {
            export.rewind(Export.Mark.EMPTY);
            export.append(table.header());
        }
        return blocks.newTally();
    }

    private void discard(String cause) throws IOException {
        err.println("Warning: " + cause + ", so the validation starts again.");
        Files.delete(checkpoint);
    }

    private void add(Block block, Tally tally, @Nullable Export export) throws IOException {
        if (export != null) {
            export.append(table.lines(block.replicates()));
        }
        tally.merge(block);
    }

    private void save(Tally tally, @Nullable Export export) throws IOException {
        Export.Mark mark = export == null ? Export.Mark.NO_EXPORT : export.sync();
        new Checkpoint(seed, blocks.fingerprint(), truth, mark, ByteBuffer.wrap(blocks.toBytes(tally)))
                .write(checkpoint);
    }
}
