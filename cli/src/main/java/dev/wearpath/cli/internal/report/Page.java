package dev.wearpath.cli.internal.report;

import com.samskivert.mustache.Mustache;
import dev.wearpath.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fills the page's template. A template cannot ask a block its type, so the views here have a field for each. */
final class Page {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    record PageView(
            String title,
            List<Answer> answers,
            List<SectionView> sections,
            Provenance provenance,
            String style,
            String library,
            String script) {}

    record SectionView(String title, List<BlockView> blocks) {}

    record BlockView(
            Block.@Nullable Paragraph paragraph,
            Block.@Nullable Warning warning,
            Block.@Nullable Notes notes,
            Block.@Nullable Drawing drawing,
            @Nullable TableView table,
            @Nullable FigureView figure,
            @Nullable SlidersView panel) {}

    record SlidersView(List<Block.Slider> sliders, String grid, ChartView chart, String caption) {}

    record TableView(String title, List<Block.Column> columns, List<RowView> rows) {}

    record RowView(List<CellView> cells) {}

    record CellView(String text, boolean numeric) {}

    /** Charts that all have the same legend share one. */
    record FigureView(List<ChartView> charts, int abreast, List<KeyView> legend, String caption) {}

    record ChartView(String title, List<KeyView> legend, String json) {}

    record KeyView(String name, String shape, String stroke, String colour, String glyph) {}

    private Page() {}

    static String render(Report report) {
        List<SectionView> sections = new ArrayList<>();
        for (Section section : report.sections()) {
            sections.add(new SectionView(
                    section.title(), section.blocks().stream().map(Page::view).toList()));
        }
        List<Answer> answers = report.sections().stream()
                .flatMap(section -> section.answers().stream())
                .toList();
        // What stands higher on the page is not said again.
        List<String> notes = new ArrayList<>(report.notes());
        answers.forEach(answer -> notes.remove(answer.detail()));
        for (Section section : report.sections()) {
            for (Block block : section.blocks()) {
                if (block instanceof Block.Notes said) {
                    notes.removeAll(said.sentences());
                }
            }
        }
        if (!notes.isEmpty()) {
            sections.add(new SectionView("Notes", List.of(view(new Block.Notes(notes)))));
        }
        PageView page = new PageView(
                report.title(),
                answers,
                sections,
                report.provenance(),
                resource("report.css"),
                resource(ECHARTS),
                resource("charts.js") + resource("sliders.js"));
        return Mustache.compiler()
                .emptyStringIsFalse(true)
                .compile(resource("report.mustache"))
                .execute(page);
    }

    private static BlockView view(Block block) {
        return new BlockView(
                block instanceof Block.Paragraph paragraph ? paragraph : null,
                block instanceof Block.Warning warning ? warning : null,
                block instanceof Block.Notes notes && !notes.sentences().isEmpty() ? notes : null,
                block instanceof Block.Drawing drawing ? drawing : null,
                block instanceof Block.Table table && !table.rows().isEmpty() ? tableView(table) : null,
                block instanceof Block.Charts charts ? figureView(charts) : null,
                block instanceof Block.Sliders panel
                        ? new SlidersView(
                                panel.sliders(),
                                ChartJson.of(panel),
                                chartView(panel.chart(), List.of()),
                                panel.caption())
                        : null);
    }

    private static TableView tableView(Block.Table table) {
        List<RowView> rows = table.rows().stream()
                .map(row -> new RowView(IntStream.range(0, row.size())
                        .mapToObj(i ->
                                new CellView(row.get(i), table.columns().get(i).numeric()))
                        .toList()))
                .toList();
        return new TableView(table.title(), table.columns(), rows);
    }

    private static FigureView figureView(Block.Charts figure) {
        List<List<KeyView>> legends =
                figure.charts().stream().map(Page::legend).distinct().toList();
        boolean shared = figure.charts().size() > 1 && legends.size() == 1;
        return new FigureView(
                figure.charts().stream()
                        .map(chart -> chartView(chart, shared ? List.of() : legend(chart)))
                        .toList(),
                figure.abreast(),
                shared ? legends.get(0) : List.of(),
                figure.caption());
    }

    private static ChartView chartView(Chart chart, List<KeyView> legend) {
        return new ChartView(chart.title(), legend, ChartJson.of(chart));
    }

    private static List<KeyView> legend(Chart chart) {
        return chart.marks().stream()
                .filter(mark -> !mark.name().isEmpty() && mark.shape() != Mark.Shape.RULE)
                .map(mark -> new KeyView(
                        mark.name(),
                        Words.key(mark.shape()),
                        Words.key(mark.stroke()),
                        mark.ink().colour,
                        mark.shape() == Mark.Shape.POINTS ? mark.ink().glyph : ""))
                .distinct()
                .toList();
    }

    private static String resource(String name) {
        try (InputStream in = Page.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("This build lacks the resource " + name + ".");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
