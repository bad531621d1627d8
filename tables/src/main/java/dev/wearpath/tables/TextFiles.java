package dev.wearpath.tables;

import dev.wearpath.InvalidInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads text as editors and spreadsheets save it, and says why a file can't be read. */
public final class TextFiles {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final int MOST_BYTES = 3_000_000;

    private TextFiles() {}

    /** The text of a study or a tree, in UTF-8 or UTF-16; refuses a file that is neither, or past 3 MB. */
    public static String read(Path file) {
        try {
            return decode(file);
        } catch (IOException e) {
            throw refusal(file.toString(), file, e);
        }
    }

    private static String decode(Path file) throws IOException {
        byte[] bytes;
        // A pipe has no size to ask for, and may have no end.
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MOST_BYTES + 1);
        }
        if (bytes.length > MOST_BYTES) {
            throw new InvalidInputException(
                    file.toString(),
                    "The file is past the limit of 3 MB for a study or a tree.",
                    "Give the study or the tree itself; readings go in a file of their own, named under 'data'.");
        }
        String text = unicode(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    }

    /** UTF-16 shows in its mark, or in the zero byte of a first letter. */
    private static Charset unicode(byte[] start) {
        if (start.length >= 2 && ((start[0] == -1 && start[1] == -2) || (start[0] != 0 && start[1] == 0))) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.length >= 2 && ((start[0] == -2 && start[1] == -1) || (start[0] == 0 && start[1] != 0))) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    /** A table's encoding: Unicode if the whole file is valid as such, and else the western Windows code page. */
    static Charset charset(Path file) throws IOException {
        Charset charset;
        try (InputStream in = Files.newInputStream(file)) {
            charset = unicode(in.readNBytes(2));
        }
        try (BufferedReader text = Files.newBufferedReader(file, charset)) {
            text.transferTo(Writer.nullWriter());
            return charset;
        } catch (CharacterCodingException e) {
            if (charset.equals(StandardCharsets.UTF_8)) {
                return WESTERN;
            }
            throw e;
        }
    }

    /** The text, past the mark that some editors put in front. */
    static BufferedReader open(InputStream bytes, Charset charset) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(bytes, charset));
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }

    /** Says why a file could not be read. */
    static InvalidInputException refusal(String place, Path file, IOException e) {
        if (e instanceof NoSuchFileException) {
            return new InvalidInputException(
                    place,
                    "There is no file " + file + ".",
                    place.equals(file.toString())
                            ? "Check the path."
                            : "Check the path; it counts from the study's folder.");
        }
        if (e instanceof CharacterCodingException) {
            return new InvalidInputException(
                    place, file + " is not text in UTF-8 or UTF-16.", "Save it as UTF-8 text.");
        }
        if (Files.isDirectory(file)) {
            return new InvalidInputException(place, file + " is a folder.", "Name a file.");
        }
        String why = e instanceof AccessDeniedException ? "permission is denied" : e.getMessage();
        return new InvalidInputException(place, file + " can't be read: " + why + ".", "Check the file and its path.");
    }
}
