package dev.wearpath.tables;

import dev.wearpath.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * A file of readings, a manifest or a record, and the ways in which it can be cut into rows.
 *
 * @param place where a fault of the whole file is reported: the study's key for it, or else its path
 * @param path usable from the working folder
 */
record TableFile(String place, Path path, TableFormat format) {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    /**
     * The first rows of each sheet, or under each of these delimiters that the file holds. There is at least one.
     *
     * @param notes takes what is assumed
     */
    List<FirstRows> heads(String delimiters, Consumer<String> notes) {
        List<FirstRows> heads = new ArrayList<>();
        List<InvalidInputException> failures = new ArrayList<>();
        for (RowSource source : sources(delimiters, notes)) {
            try {
                FirstRows.of(source).ifPresent(heads::add);
            } catch (InvalidInputException e) {
                if (source instanceof Worksheet) {
                    throw e;
                }
                // Quoted cells don't parse under a wrong delimiter.
                failures.add(e);
            }
        }
        if (!failures.isEmpty() && heads.stream().allMatch(head -> head.width() <= 1)) {
            throw failures.get(0);
        }
        if (heads.isEmpty()) {
            throw refusal(
                    format.sheet
                            .map(name -> "has nothing on the sheet '" + name + "'")
                            .orElse("is empty"),
                    "Give it a row of headers, and the rows under them.");
        }
        return heads;
    }

    private List<RowSource> sources(String delimiters, Consumer<String> notes) {
        try {
            requireSize();
            byte[] start;
            try (InputStream in = Files.newInputStream(path)) {
                start = in.readNBytes(ZIP.length);
            }
            if (Arrays.equals(start, OLD_OFFICE) || name().matches("(?i).*\\.(ods|xlsb|numbers)")) {
                throw refusal("is another kind of workbook than xlsx, or has a password", "Save it as xlsx or CSV.");
            }
            if (Arrays.equals(start, ZIP)) {
                return Workbook.sheets(this);
            }
            if (format.sheet.isPresent()) {
                throw refusal("is not an xlsx workbook", "Leave out " + format.prefix + "sheet.");
            }
            requireFewLines();
            Charset charset = format.encoding.isPresent() ? format.encoding.get() : TextFiles.charset(path);
            if (format.encoding.isEmpty() && charset.equals(TextFiles.WESTERN)) {
                notes.accept("The text is not UTF-8, and is taken as windows-1252; if names look wrong, set "
                        + format.prefix + "encoding.");
            }
            return DelimitedText.candidates(this, charset, delimiters);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    void requireSize() throws IOException {
        SizeLimit.MEGABYTES.check(this, (Files.size(path) + SizeLimit.MEGABYTE - 1) / SizeLimit.MEGABYTE);
        if (!Files.isRegularFile(path) && !Files.isDirectory(path)) {
            throw refusal("is a pipe or a device", "Save the table in a file.");
        }
    }

    /** Counting line ends is far quicker than reading the rows. */
    private void requireFewLines() throws IOException {
        if (Files.size(path) <= SizeLimit.ROWS.most) {
            return;
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] block = new byte[1 << 16];
            long feeds = 0;
            long returns = 0;
            for (int n = in.read(block); n >= 0; n = in.read(block)) {
                for (int i = 0; i < n; i++) {
                    feeds += block[i] == '\n' ? 1 : 0;
                    returns += block[i] == '\r' ? 1 : 0;
                }
                SizeLimit.ROWS.check(this, Math.max(feeds, returns));
            }
        }
    }

    String name() {
        return String.valueOf(path.getFileName());
    }

    /** A fault of the whole file; the predicate follows its name. */
    InvalidInputException refusal(String predicate, String remedy) {
        String subject = place.equals(path.toString()) ? "The file" : path.toString();
        return new InvalidInputException(place, subject + " " + predicate + ".", remedy);
    }

    InvalidInputException refusal(long line, String cause, String remedy) {
        return new InvalidInputException(path + ":" + line, cause, remedy);
    }

    /** A setting as the user gives it. */
    String key(String setting) {
        return format.prefix + setting;
    }

    InvalidInputException unreadable(IOException e) {
        return TextFiles.refusal(place, path, e);
    }
}
