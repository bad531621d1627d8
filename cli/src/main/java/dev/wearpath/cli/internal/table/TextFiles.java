package dev.wearpath.cli.internal.table;

import dev.wearpath.InvalidInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** What reading a study and reading a table have in common. */
public final class TextFiles {
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private TextFiles() {}

    /** The text without the mark that some editors put in front of UTF-8. */
    public static String withoutMark(String text) {
        return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    }

    static void skipMark(BufferedReader reader) throws IOException {
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
    }

    /** Says why a file could not be read. */
    public static InvalidInputException refusal(String place, Path file, IOException e) {
        if (e instanceof NoSuchFileException) {
            return new InvalidInputException(
                    place,
                    "There is no file " + file + ".",
                    place.equals(file.toString())
                            ? "Check the path."
                            : "Check the path; it counts from the study's folder.");
        }
        if (e instanceof CharacterCodingException) {
            return new InvalidInputException(place, file + " is not text in UTF-8.", "Save it as UTF-8 text.");
        }
        if (Files.isDirectory(file)) {
            return new InvalidInputException(place, file + " is a folder.", "Name a file.");
        }
        String why = e instanceof AccessDeniedException ? "permission is denied" : e.getMessage();
        return new InvalidInputException(place, file + " can't be read: " + why + ".", "Check the file and its path.");
    }
}
