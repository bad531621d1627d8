package dev.wearpath.report.internal.format;

import dev.wearpath.analysis.internal.display.Cell;
import dev.wearpath.report.internal.document.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Tables to paste into a paper, rounded as people read them. No character of a cell is left to act as markup. */
public final class Markup {
    private static final String MARKDOWN_SIGNS = "\\`*_[]<>|&~$@";

    /** pdfLaTeX stops at a Greek letter, which engineers' names and units often have. */
    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

    private static final List<String> GREEK_NAMES = List.of(
            ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon"
                            + " phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
                    .split(" "));

    private Markup() {}

    /** A table in GitHub's Markdown. */
    public static String markdown(Table table) {
        Table shown = forPeople(table);
        List<String> lines = lines(shown, Markup::inMarkdown, " | ");
        lines.add(1, alignments(shown, "---:", ":---", " | "));
        return lines.stream().map(line -> "| " + line + " |\n").collect(Collectors.joining());
    }

    /** A {@code tabular} that needs no package. */
    public static String latex(Table table) {
        Table shown = forPeople(table);
        List<String> lines = lines(shown, Markup::inLatex, " & ");
        lines.replaceAll(line -> line + " \\\\");
        lines.add(1, "\\hline");
        return "\\begin{tabular}{" + alignments(shown, "r", "l", "") + "}\n\\hline\n" + String.join("\n", lines)
                + "\n\\hline\n\\end{tabular}\n";
    }

    /** The columns that people see; where there are none, those that programs get, under their keys. */
    private static Table forPeople(Table table) {
        Table shown = table.shown();
        return shown.columns().isEmpty() ? table.data() : shown;
    }

    private static List<String> lines(Table table, UnaryOperator<String> escape, String between) {
        List<String> lines = new ArrayList<>();
        lines.add(table.columns().stream()
                .map(column -> column.label().isEmpty() ? column.key() : column.label())
                .map(escape)
                .collect(Collectors.joining(between)));
        for (List<Cell> row : table.rows()) {
            lines.add(row.stream().map(Cell::text).map(escape).collect(Collectors.joining(between)));
        }
        return lines;
    }

    private static String alignments(Table table, String right, String left, String between) {
        return table.columns().stream()
                .map(column -> column.isNumeric() ? right : left)
                .collect(Collectors.joining(between));
    }

    private static String inMarkdown(String text) {
        return oneLine(text)
                .codePoints()
                .mapToObj(c -> (MARKDOWN_SIGNS.indexOf(c) >= 0 ? "\\" : "") + Character.toString(c))
                .collect(Collectors.joining());
    }

    private static String inLatex(String text) {
        return oneLine(text)
                .codePoints()
                .mapToObj(c -> switch (c) {
                    case '&', '%', '$', '#', '_', '{', '}' -> "\\" + Character.toString(c);
                    // The end of the row before would take these as its own arguments.
                    case '[', ']', '*' -> "{" + Character.toString(c) + "}";
                    case '\\' -> "\\textbackslash{}";
                    case '~' -> "\\textasciitilde{}";
                    case '^' -> "\\textasciicircum{}";
                    case '<' -> "\\textless{}";
                    case '>' -> "\\textgreater{}";
                    case '|' -> "\\textbar{}";
                    case '±' -> "$\\pm$";
                    case '°' -> "$^\\circ$";
                    case '√' -> "$\\surd$";
                    case '≤' -> "$\\leq$";
                    case '≥' -> "$\\geq$";
                    case '−' -> "$-$";
                    case '"' -> "\\texttt{\\char34}";
                    case '`' -> "\\texttt{\\char18}";
                    default ->
                        GREEK.indexOf(c) < 0 ? Character.toString(c) : "$\\" + GREEK_NAMES.get(GREEK.indexOf(c)) + "$";
                })
                .collect(Collectors.joining())
                // A pair of these would be set as a dash or a quotation mark.
                .replaceAll("([-',])(?=\\1)", "$1{}")
                .replaceAll("(?<![\\w.])-(?=\\d)", "\\$-\\$");
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\R|\\p{Cntrl}", " ");
    }
}
