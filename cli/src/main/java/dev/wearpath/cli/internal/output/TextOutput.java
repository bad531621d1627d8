package dev.wearpath.cli.internal.output;

import dev.wearpath.Words;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A result for people: the answer, then short aligned tables, then the notes. */
public final class TextOutput {
    private static final int WIDTH = 100;
    private static final int MOST_ROWS = 60;

    private TextOutput() {}

    /** The text of a result. */
    public static String of(Result result) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        heading(result.title(), '=', out);
        for (String paragraph : result.answer()) {
            out.println();
            paragraph.lines().forEach(line -> wrap("", line, out));
        }
        body(result, out);
        List<String> notes = result.allNotes();
        if (!notes.isEmpty()) {
            out.println();
            out.println("Notes");
            notes.forEach(note -> wrap("  - ", note, out));
        }
        return text.toString();
    }

    private static void body(Result result, PrintWriter out) {
        result.tables().stream().filter(table -> !table.title().isEmpty()).forEach(table -> table(table.shown(), out));
        values(result.values(), out);
        for (Result part : result.parts()) {
            if (!part.title().isEmpty()) {
                out.println();
                heading(part.title(), '-', out);
                body(part, out);
            }
        }
    }

    private static void heading(String title, char rule, PrintWriter out) {
        out.println(title);
        out.println(String.valueOf(rule).repeat(Math.min(WIDTH, width(title))));
    }

    private static void values(List<Result.Value> values, PrintWriter out) {
        List<Result.Value> shown = values.stream()
                .filter(value -> value.name().isShown() && !(value.cell() instanceof Cell.Missing))
                .toList();
        if (!shown.isEmpty()) {
            out.println();
            align(
                    shown.stream()
                            .map(value ->
                                    List.of(value.name().heading(), value.cell().text()))
                            .toList(),
                    new boolean[] {false, true},
                    out);
        }
    }

    private static void table(Table table, PrintWriter out) {
        if (table.rows().isEmpty()) {
            return;
        }
        out.println();
        wrap("", table.title(), out);
        List<List<String>> lines = table.rows().stream()
                .limit(MOST_ROWS)
                .map(row -> row.stream().map(Cell::text).toList())
                .collect(Collectors.toCollection(ArrayList::new));
        lines.add(0, table.columns().stream().map(Column::heading).toList());
        boolean[] flushRight = new boolean[table.columns().size()];
        for (int j = 0; j < flushRight.length; j++) {
            flushRight[j] = table.isNumeric(j);
        }
        align(lines, flushRight, out);
        if (table.rows().size() > MOST_ROWS) {
            out.println("  ... and " + Words.count(table.rows().size() - MOST_ROWS)
                    + " more rows, which --json and --out give.");
        }
    }

    private static void align(List<List<String>> lines, boolean[] flushRight, PrintWriter out) {
        int[] widths = new int[flushRight.length];
        for (List<String> line : lines) {
            for (int j = 0; j < widths.length; j++) {
                widths[j] = Math.max(widths[j], width(line.get(j)));
            }
        }
        for (List<String> line : lines) {
            StringBuilder text = new StringBuilder();
            for (int j = 0; j < widths.length; j++) {
                String padding = " ".repeat(widths[j] - width(line.get(j)));
                text.append("  ").append(flushRight[j] ? padding + line.get(j) : line.get(j) + padding);
            }
            out.println(text.toString().stripTrailing());
        }
    }

    private static void wrap(String prefix, String sentence, PrintWriter out) {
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

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
