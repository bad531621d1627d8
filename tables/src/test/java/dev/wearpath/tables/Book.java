package dev.wearpath.tables;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes an xlsx file. */
final class Book {
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String CONTENT = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final List<String> STYLES = List.of("", "date", "span", "percent", "hours");

    private final Map<String, String> sheets = new LinkedHashMap<>();
    private String settings = "";

    /**
     * Adds a sheet; one whose name begins with a dot is hidden, and so is such a row. Commas divide a row's cells. A
     * cell is a number, which may end in @ and a style; 'text; other text; =formula or =formula=value; or an error.
     * A row such as A2:A3 merges those cells.
     */
    Book sheet(String name, String... rows) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        StringBuilder merges = new StringBuilder();
        for (int r = 1; r <= rows.length; r++) {
            String row = rows[r - 1];
            if (row.matches("[A-Z]\\d:[A-Z]\\d")) {
                merges.append("<mergeCell ref='" + row + "'/>");
                continue;
            }
            xml.append("<row r='" + r + (row.startsWith(".") ? "' hidden='1'>" : "'>"));
            String[] cells = row.replaceFirst("^\\.", "").split(",", -1);
            for (int c = 0; c < cells.length; c++) {
                xml.append(cells[c].isEmpty() ? "" : "<c r='" + (char) ('A' + c) + r + "'" + cell(cells[c]) + "</c>");
            }
            xml.append("</row>");
        }
        return xml(name, xml + "</sheetData><mergeCells>" + merges + "</mergeCells></worksheet>");
    }

    Book xml(String name, String xml) {
        sheets.put(name, xml);
        return this;
    }

    Book from1904() {
        settings = "<workbookPr date1904='1'/>";
        return this;
    }

    private static String cell(String text) {
        String[] parts = text.split("[@=]", -1);
        if (text.startsWith("=")) {
            return "><f>" + parts[1] + "</f>" + (parts.length > 2 ? "<v>" + parts[2] + "</v>" : "");
        }
        if (text.startsWith("#")) {
            return " t='e'><v>" + text + "</v>";
        }
        return parts[0].matches("[\\d.]+")
                ? " s='" + STYLES.indexOf(parts.length > 1 ? parts[1] : "") + "'><v>" + parts[0] + "</v>"
                : " t='inlineStr'><is><t>" + text.replaceFirst("^'", "") + "</t></is>";
    }

    Path write(Path folder) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        sheets.forEach((name, xml) -> {
            int id = parts.size() + 1;
            parts.put("xl/s" + id + ".xml", xml);
            list.append("<sheet name='" + name + "' sheetId='" + id + "' r:id='r" + id + "'"
                    + (name.startsWith(".") ? " state='hidden'/>" : "/>"));
            links.append(
                    "<Relationship Id='r" + id + "' Target='s" + id + ".xml' Type='" + RELATIONS + "/worksheet'/>");
        });
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + CONTENT + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + CONTENT + "styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='" + RELATIONS + "'>" + settings + "<sheets>" + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/styles.xml", """
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='[h]:mm'/>
                <numFmt numFmtId='165' formatCode='0.0 "hours"'/></numFmts>
                <cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='164'/><xf numFmtId='10'/>
                <xf numFmtId='165'/></cellXfs></styleSheet>""");
        Path file = folder.resolve("d.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}
