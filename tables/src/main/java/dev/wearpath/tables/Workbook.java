package dev.wearpath.tables;

import dev.wearpath.InvalidInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Finds the sheets of an xlsx file. */
final class Workbook {
    private static final int MOST_SEARCHED = 100;
    private static final int UNPACKED_MEGABYTES = 100;

    private Workbook() {}

    /** The sheet that is asked for, or else all that aren't hidden. */
    static List<RowSource> sheets(TableFile file) {
        return guarded(file, () -> {
            try (ZipFile zip = new ZipFile(file.path().toFile())) {
                requireSmall(file, zip);
                try (ReadableWorkbook book = new ReadableWorkbook(file.path().toFile())) {
                    List<String> names = book.getSheets().map(Sheet::getName).toList();
                    List<RowSource> sheets = new ArrayList<>();
                    for (Sheet sheet : chosen(file, book, names)) {
                        List<String> others = names.stream()
                                .filter(name -> !name.equals(sheet.getName()))
                                .toList();
                        sheets.add(new Worksheet(file, sheet.getName(), others, merges(zip, sheet)));
                    }
                    return sheets;
                }
            }
        });
    }

    private static List<Sheet> chosen(TableFile file, ReadableWorkbook book, List<String> names) {
        Optional<String> wanted = file.format().sheet;
        List<Sheet> found = book.getSheets()
                .filter(sheet -> wanted.isPresent()
                        ? Header.same(sheet.getName(), wanted.get())
                        : sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        if (found.isEmpty() || found.size() > MOST_SEARCHED) {
            throw file.refusal(
                    wanted.map(name -> "has no sheet '" + name + "'").orElse("has " + found.size() + " sheets on view"),
                    file.format().askForSheet(names));
        }
        return found;
    }

    /** Counts what really comes out, since an archive's own sizes may be false. */
    private static void requireSmall(TableFile file, ZipFile zip) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (ZipEntry entry : zip.stream().toList()) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
                    total += n;
                    if (total > UNPACKED_MEGABYTES * SizeLimit.MEGABYTE) {
                        throw file.refusal(
                                "unpacks past the limit of " + UNPACKED_MEGABYTES + " MB", "Save the sheet as CSV.");
                    }
                }
            }
        }
    }

    /** The library doesn't read these. Were they not found, a merged cell would be refused as empty. */
    private static List<CellRangeAddress> merges(ZipFile zip, Sheet sheet) throws IOException, XMLStreamException {
        List<String> parts = new ArrayList<>();
        forEachElement(zip, "xl/_rels/workbook.xml.rels", "Relationship", element -> {
            if (sheet.getId().equals(element.getAttributeValue(null, "Id"))) {
                String target = element.getAttributeValue(null, "Target");
                parts.add(target.startsWith("/") ? target.substring(1) : "xl/" + target);
            }
        });
        List<CellRangeAddress> merges = new ArrayList<>();
        for (String part : parts) {
            forEachElement(
                    zip,
                    part,
                    "mergeCell",
                    element -> merges.add(CellRangeAddress.valueOf(element.getAttributeValue(null, "ref"))));
        }
        return merges;
    }

    private static void forEachElement(ZipFile zip, String part, String name, Consumer<XMLStreamReader> action)
            throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Given bytes that don't decode, this parser would print to standard error.
        try (BufferedReader text = TextFiles.open(zip.getInputStream(entry), StandardCharsets.UTF_8)) {
            XMLStreamReader xml = factory.createXMLStreamReader(text);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT
                        && xml.getLocalName().equals(name)) {
                    action.accept(xml);
                }
            }
        }
    }

    interface Step<T> {
        T get() throws IOException, XMLStreamException;
    }

    /** The library meets a damaged workbook with all kinds of exception. */
    static <T> T guarded(TableFile file, Step<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw file.refusal("is damaged, or is not an xlsx workbook", "Save it again, as xlsx or CSV.");
        }
    }
}
