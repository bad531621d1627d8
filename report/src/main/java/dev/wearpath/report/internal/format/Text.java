package dev.wearpath.report.internal.format;

import dev.wearpath.Words;
import dev.wearpath.analysis.internal.display.Cell;
import dev.wearpath.report.internal.document.Block;
import dev.wearpath.report.internal.document.Section;
import dev.wearpath.report.internal.document.Table;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A document for a terminal: the paragraphs of all its parts, then short aligned tables, then the notes. */
public final class Text {
    private static final int WIDTH = 100;
    private static final int MOST_ROWS = 60;

    private final StringWriter text = new StringWriter();
    private final PrintWriter out = new PrintWriter(text);

    private Text() {}

    public static String of(Section document) {
        Text page = new Text();
        page.heading(document.title(), '=');
        page.paragraphs(document);
        page.body(document);
        if (!document.notes().isEmpty()) {
            page.out.printf("%nNotes%n");
            document.notes().forEach(note -> page.wrap("  - ", note));
        }
        return page.text.toString();
    }

    private void paragraphs(Section result) {
        for (Block.Paragraph paragraph : result.all(Block.Paragraph.class)) {
            out.println();
            paragraph.text().lines().forEach(line -> wrap("", line));
        }
        result.parts().forEach(this::paragraphs);
    }

    private void body(Section result) {
        result.all(Table.class).stream()
                .filter(table -> !table.title().isEmpty())
                .forEach(table -> table(table.shown()));
        List<List<String>> values = result.all(Block.Value.class).stream()
                .filter(value -> !value.label().isEmpty() && !value.cell().isMissing())
                .map(value -> List.of(value.label(), value.cell().text()))
                .toList();
        if (!values.isEmpty()) {
            out.println();
            align(values, List.of(false, true));
        }
        for (Section part : result.parts()) {
            if (!part.title().isEmpty()) {
                out.println();
                heading(part.title(), '-');
                body(part);
            }
        }
    }

    private void heading(String title, char rule) {
        out.println(title);
        out.println(String.valueOf(rule).repeat(Math.min(WIDTH, width(title))));
    }

    private void table(Table table) {
        if (table.rows().isEmpty()) {
            return;
        }
        out.println();
        wrap("", table.title());
        List<List<String>> lines = new ArrayList<>();
        lines.add(table.columns().stream().map(Table.Column::label).toList());
        table.rows().stream()
                .limit(MOST_ROWS)
                .forEach(row -> lines.add(row.stream().map(Cell::text).toList()));
        align(lines, table.columns().stream().map(Table.Column::isNumeric).toList());
        if (table.rows().size() > MOST_ROWS) {
            out.println("  ... and " + Words.count(table.rows().size() - MOST_ROWS)
                    + " more rows, which --json and --out give.");
        }
    }

    private void align(List<List<String>> lines, List<Boolean> flushRight) {
        int[] widths = new int[flushRight.size()];
        Arrays.setAll(
                widths,
                j -> lines.stream().mapToInt(line -> width(line.get(j))).max().orElse(0));
        for (List<String> line : lines) {
            StringBuilder row = new StringBuilder();
            for (int j = 0; j < widths.length; j++) {
                String padding = " ".repeat(widths[j] - width(line.get(j)));
                row.append("  ").append(flushRight.get(j) ? padding + line.get(j) : line.get(j) + padding);
            }
            out.println(row.toString().stripTrailing());
        }
    }

    private void wrap(String prefix, String sentence) {
        String rest = sentence;
        String lead = prefix;
        while (lead.length() + rest.length() > WIDTH) {
            int cut = rest.lastIndexOf(' ', WIDTH - lead.length());
            if (cut <= 0) {
                break;
            }
            out.println(lead + rest.substring(0, cut));
            rest = rest.substring(cut + 1);
            lead = " ".repeat(prefix.length());
        }
        out.println(lead + rest);
    }

    private static int width(String words) {
        return words.codePointCount(0, words.length());
    }
}
