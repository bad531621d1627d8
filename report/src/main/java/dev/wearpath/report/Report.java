package dev.wearpath.report;

import dev.wearpath.InvalidInputException;
import dev.wearpath.analysis.OutputFolder;
import dev.wearpath.analysis.internal.chart.Charted;
import dev.wearpath.analysis.internal.display.Csv;
import dev.wearpath.analysis.result.Result;
import dev.wearpath.report.internal.document.Section;
import dev.wearpath.report.internal.document.Table;
import dev.wearpath.report.internal.format.Json;
import dev.wearpath.report.internal.format.Markup;
import dev.wearpath.report.internal.format.Page;
import dev.wearpath.report.internal.format.Provenance;
import dev.wearpath.report.internal.format.Text;
import dev.wearpath.report.internal.layout.Layouts;
import dev.wearpath.study.Study;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/**
 * A result, laid out once and rendered in any format. It computes nothing.
 *
 * <pre>{@code
 * Analysis analysis = Analysis.of(Study.read(Path.of("brake.yaml")));
 * RunResult result = analysis.run();
 * System.out.print(Report.of(result).text());
 * Report.of(analysis.withCharts(result)).writeTo(Path.of("brake"));
 * }</pre>
 */
public final class Report {
    private static final String PAGE = "report.html";
    private static final String RESULT = "result.json";
    private static final String STUDY = "study.yaml";

    private final Result result;
    private final Section document;
    private final String command;

    private Report(Result result, Section document, String command) {
        this.result = result;
        this.document = document;
        this.command = command;
    }

    /** For the HTML page and the files, the result must come from {@code Analysis.withCharts}. */
    public static Report of(Result result) {
        return new Report(result, Layouts.document(result), "");
    }

    /** The version of Wearpath, such as 0.1.0. */
    public static String version() {
        return Provenance.release();
    }

    /** A folder for a study's files. One that can't take them is refused now, before any time is spent. */
    public static OutputFolder folder(Path path, Study study) {
        OutputFolder folder = new OutputFolder(path);
        folder.protect(study.inputs());
        List.of(PAGE, RESULT, STUDY).forEach(folder::place);
        return folder;
    }

    /** The same report, whose page names the command that reproduces it. */
    public Report command(String line) {
        return new Report(result, document, line);
    }

    /** For a terminal: the answer, then short aligned tables, then the notes. */
    public String text() {
        return Text.of(document);
    }

    /** For programs: one object, with null for what is infinite or undefined. */
    public String json() {
        StringWriter out = new StringWriter();
        writeJson(out);
        return out.toString();
    }

    /** The same, without holding it in memory. The writer is left open. */
    public void writeJson(Writer out) {
        Json.write(document, result.context().seed(), out);
    }

    /** The names of the tables, such as {@code estimates}; in a run, {@code fit-estimates}. */
    public List<String> tables() {
        return List.copyOf(document.tablesByName().keySet());
    }

    /** A table with all its digits. */
    public String csv(String table) {
        return Csv.text(table(table).records());
    }

    /** A table's chief columns, rounded, in GitHub's Markdown. */
    public String markdown(String table) {
        return Markup.markdown(table(table));
    }

    /** A table's chief columns, rounded, as a {@code tabular} that needs no package. */
    public String latex(String table) {
        return Markup.latex(table(table));
    }

    /** The whole page, to be written as UTF-8. It loads nothing else. */
    public String html() {
        charted();
        return Page.render(document, Provenance.of(result.context(), command));
    }

    /** Writes all that {@code --out} does, and gives the page's place. No file changes unless all can be written. */
    public Path writeTo(Path path) {
        try (OutputFolder folder = folder(path, result.context().study())) {
            return writeTo(folder);
        }
    }

    /** The same, and commits the folder with whatever the analysis has left in it. */
    public Path writeTo(OutputFolder folder) {
        Charted charted = charted();
        folder.protect(result.context().study().inputs());
        charted.signals().ifPresent(signals -> folder.protect(signals.files()));
        document.tablesByName().forEach((name, table) -> {
            folder.write(name + ".csv", out -> Csv.write(table.records(), out));
            folder.write(name + ".md", out -> out.write(Markup.markdown(table)));
            folder.write(name + ".tex", out -> out.write(Markup.latex(table)));
        });
        Layouts.draws(charted).ifPresent(draws -> folder.write("draws.csv", out -> Csv.write(draws.records(), out)));
        folder.write(RESULT, this::writeJson);
        folder.write(STUDY, out -> out.write(result.nextStudy(folder.path()).toYaml(folder.path())));
        Path page = folder.write(PAGE, out -> out.write(html()));
        folder.commit();
        return page;
    }

    private Table table(String name) {
        Table table = document.tablesByName().get(name);
        if (table == null) {
            throw new InvalidInputException(
                    "table",
                    "The result has no table '" + name + "'.",
                    "Use one of " + String.join(", ", tables()) + ".");
        }
        return table;
    }

    private Charted charted() {
        if (result instanceof Charted charted) {
            return charted;
        }
        throw new IllegalStateException(
                "The page needs its charts computed: use Report.of(analysis.withCharts(result)).");
    }
}
