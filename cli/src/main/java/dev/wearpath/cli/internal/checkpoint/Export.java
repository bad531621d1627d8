package dev.wearpath.cli.internal.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32;

/** A text file that only grows, and that can be cut back to what a checkpoint vouches for. */
final class Export implements AutoCloseable {
    private static final int CHUNK = 1 << 16;

    /** The start of the file, by its length in bytes and its CRC-32. */
    record Mark(long length, int checksum) {
        static final Mark NO_EXPORT = new Mark(-1, 0);
        static final Mark EMPTY = new Mark(0, 0);
    }

    private final FileChannel channel;
    private final CRC32 crc = new CRC32();
    private long length;

    Export(Path file) throws IOException {
        channel = FileChannel.open(file, CREATE, READ, WRITE);
    }

    /** Drops all that follows the mark; false if the file does not start as the mark says. */
    boolean rewind(Mark mark) throws IOException {
        crc.reset();
        length = 0;
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK);
        while (length < mark.length()) {
            chunk.clear().limit((int) Math.min(CHUNK, mark.length() - length));
            int read = channel.read(chunk, length);
            if (read < 0) {
                return false;
            }
            crc.update(chunk.flip());
            length += read;
        }
        channel.truncate(length);
        return (int) crc.getValue() == mark.checksum();
    }

    /** If this fails the mark stays where it was, before the broken text. */
    void append(String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        while (rest.hasRemaining()) {
            channel.write(rest, length + rest.position());
        }
        crc.update(bytes);
        length += bytes.length;
    }

    /** Marks the end, once all before it is on the disk. */
    Mark sync() throws IOException {
        channel.force(true);
        return new Mark(length, (int) crc.getValue());
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
