package dev.wearpath.validation.internal.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.zip.CRC32;

/** A text file that only grows, and that can be cut back to what a checkpoint vouches for. */
public final class Export implements AutoCloseable {
    private static final int CHUNK = 1 << 16;

    /** The start of the file, by its length in bytes and its CRC-32. */
    public record Mark(long length, int checksum) {
        public static final Mark NO_EXPORT = new Mark(-1, 0);
        public static final Mark EMPTY = new Mark(0, 0);
    }

    /** Not a channel, which cancelling the run would close before its work is saved. */
    private final RandomAccessFile file;

    private final CRC32 crc = new CRC32();
    private long length;

    public Export(Path path) throws IOException {
        file = new RandomAccessFile(path.toFile(), "rw");
    }

    /** Drops all that follows the mark; false if the file does not start as the mark says. */
    public boolean rewind(Mark mark) throws IOException {
        crc.reset();
        length = 0;
        file.seek(0);
        byte[] chunk = new byte[CHUNK];
        while (length < mark.length()) {
            int read = file.read(chunk, 0, (int) Math.min(CHUNK, mark.length() - length));
            if (read < 0) {
                return false;
            }
            crc.update(chunk, 0, read);
            length += read;
        }
        file.setLength(length);
        return (int) crc.getValue() == mark.checksum();
    }

    /** If this fails the mark stays where it was, before the broken text. */
    public void append(String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        file.seek(length);
        file.write(bytes);
        crc.update(bytes);
        length += bytes.length;
    }

    /** Marks the end, once all before it is on the disk. */
    public Mark sync() throws IOException {
        file.getFD().sync();
        return new Mark(length, (int) crc.getValue());
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
