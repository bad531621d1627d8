package dev.wearpath.validation.internal.storage;

import dev.wearpath.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/**
 * The stored form of blocks and tallies: kind, version, fingerprint, body and CRC-32, all big-endian. A change to any
 * body needs a new version, and the reader of the old one stays.
 */
public final class Bytes {
    public static final int BLOCK = 0x57504d42;
    public static final int TALLY = 0x57504d54;
    private static final int VERSION = 1;

    public interface Writer {
        void write(DataOutput out) throws IOException;
    }

    public interface Reader<T> {
        T read(DataInput in) throws IOException;
    }

    private Bytes() {}

    public static byte[] seal(int kind, String fingerprint, Writer body) {
        return withChecksum(out -> {
            out.writeInt(kind);
            out.writeInt(VERSION);
            write(out, fingerprint);
            body.write(out);
        });
    }

    /** What a writer writes, and then its CRC-32. */
    static byte[] withChecksum(Writer whole) {
        try {
            // A tally can take a third of the heap, so it is measured first and never copied.
            DataOutputStream counter = new DataOutputStream(OutputStream.nullOutputStream());
            whole.write(counter);
            ByteBuffer bytes = ByteBuffer.allocate(counter.size() + Integer.BYTES);
            whole.write(new DataOutputStream(new OutputStream() {
                @Override
                public void write(int next) {
                    bytes.put((byte) next);
                }

                @Override
                public void write(byte[] more, int from, int length) {
                    bytes.put(more, from, length);
                }
            }));
            return bytes.putInt(checksum(bytes.array(), counter.size())).array();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T open(byte[] bytes, int kind, String fingerprint, Reader<T> body) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            if (!isIntact(bytes) || in.readInt() != kind) {
                throw refusal("is damaged");
            }
            if (in.readInt() != VERSION) {
                throw refusal("is from a later release of Wearpath");
            }
            if (!text(in).equals(fingerprint)) {
                throw refusal("is from another study, or another seed");
            }
            return body.read(in);
        } catch (IOException e) {
            InvalidInputException refusal = refusal("is cut short");
            refusal.initCause(e);
            throw refusal;
        }
    }

    public static void write(DataOutput out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    public static String text(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    static boolean isIntact(byte[] bytes) {
        int length = bytes.length - Integer.BYTES;
        return length >= 0 && ByteBuffer.wrap(bytes).getInt(length) == checksum(bytes, length);
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }

    private static InvalidInputException refusal(String fault) {
        return new InvalidInputException(
                "checkpoint", "The stored work " + fault + ".", "Remove it, or use another folder.");
    }
}
