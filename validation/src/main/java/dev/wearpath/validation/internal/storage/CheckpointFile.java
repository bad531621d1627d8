package dev.wearpath.validation.internal.storage;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.wearpath.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A study's finished work, as docs/checkpoints.md lays it out.
 *
 * @param truth the parameters that were simulated, in the model's order
 * @param export how much of the export belongs to this work
 * @param tally in the library's own versioned bytes
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and its array never changes.
public record CheckpointFile(long seed, String fingerprint, List<Double> truth, Export.Mark export, byte[] tally) {
    private static final byte[] MAGIC = "WEARPATH".getBytes(US_ASCII);
    private static final int FORMAT = 1;

    /** Empty if the file is damaged. Every format ends in this checksum, so damage never passes for a new format. */
    public static Optional<CheckpointFile> read(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        int end = bytes.length - Integer.BYTES;
        if (end < MAGIC.length + Integer.BYTES
                || !Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length)
                || !Bytes.isIntact(bytes)) {
            return Optional.empty();
        }
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes, MAGIC.length, end - MAGIC.length));
        int format = in.readInt();
        if (format != FORMAT) {
            throw refusal(
                    file,
                    "has format " + format + ", and this release reads format " + FORMAT,
                    "Use the release that wrote it");
        }
        return Optional.of(new CheckpointFile(
                in.readLong(),
                in.readUTF(),
                readTruth(in),
                new Export.Mark(in.readLong(), in.readInt()),
                in.readAllBytes()));
    }

    private static List<Double> readTruth(DataInputStream in) throws IOException {
        List<Double> truth = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            truth.add(in.readDouble());
        }
        return List.copyOf(truth);
    }

    public static InvalidInputException refusal(Path file, String cause, String remedy) {
        return new InvalidInputException(
                "checkpoint",
                "The checkpoint " + file + " " + cause + ".",
                remedy + " to resume it. To start afresh, delete it or use another folder (--out).");
    }

    public static Path draftOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".part");
    }

    /** Replaces the file in one step, so that a failure at any point leaves the one before. */
    public void write(Path file) throws IOException {
        byte[] bytes = Bytes.withChecksum(out -> {
            out.write(MAGIC);
            out.writeInt(FORMAT);
            out.writeLong(seed);
            out.writeUTF(fingerprint);
            out.writeInt(truth.size());
            for (double value : truth) {
                out.writeDouble(value);
            }
            out.writeLong(export.length());
            out.writeInt(export.checksum());
            out.write(tally);
        });
        Path draft = draftOf(file);
        try {
            // Not a channel, which would refuse to save the work of a cancelled run.
            try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
                stream.write(bytes);
                stream.getFD().sync();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        syncFolderOf(file);
    }

    private static void syncFolderOf(Path file) {
        try (FileChannel folder = FileChannel.open(file.toAbsolutePath().resolveSibling(""))) {
            folder.force(true);
        } catch (IOException ignored) {
            // Not every system can sync a folder. A power cut may then bring back the checkpoint before, which is
            // sound.
        }
    }
}
