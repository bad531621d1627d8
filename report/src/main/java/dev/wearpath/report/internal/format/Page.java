package dev.wearpath.report.internal.format;

import com.samskivert.mustache.Mustache;
import dev.wearpath.Words;
import dev.wearpath.report.internal.document.Block;
import dev.wearpath.report.internal.document.Chart;
import dev.wearpath.report.internal.document.Mark;
import dev.wearpath.report.internal.document.Section;
import dev.wearpath.report.internal.document.Table;
import dev.wearpath.report.internal.document.Topic;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A document as one HTML page: the answers first, then their evidence, the notes, and what reproduces it. Each kind of
 * block has its template, under its name.
 */
public final class Page {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    record PageView(
            String title,
            List<Block.Answer> answers,
            List<SectionView> sections,
            Provenance provenance,
            String style,
            String library,
            String script) {}

    record SectionView(String title, String html) {}

    record SlidersView(List<Block.Slider> sliders, String grid, ChartView chart, String caption) {}

    record TableView(String title, List<CellView> columns, List<List<CellView>> rows) {}

    record CellView(String text, boolean numeric) {}

    /** Charts that all have the same legend share one. */
    record FigureView(List<ChartView> charts, int abreast, List<KeyView> legend, String caption) {}

    record ChartView(String title, List<KeyView> legend, String json) {}

    record KeyView(String name, String shape, String stroke, String colour, String glyph) {}

    private Page() {}

    public static String render(Section document, Provenance provenance) {
        List<Section> sections = document.all(Section.class).stream()
                .filter(section -> section.topic() != Topic.RESULT)
                .sorted(Comparator.comparing(Section::topic))
                .toList();
        List<Block.Answer> answers = sections.stream()
                .flatMap(section -> section.all(Block.Answer.class).stream())
                .toList();
        List<SectionView> views =
                new ArrayList<>(sections.stream().map(Page::sectionView).toList());
        // What stands higher on the page is not said again.
        List<String> notes = new ArrayList<>(document.notes());
        answers.forEach(answer -> notes.remove(answer.detail()));
        sections.forEach(section -> notes.removeAll(section.notes()));
        if (!notes.isEmpty()) {
            views.add(new SectionView("Notes", html(new Block.Notes(notes))));
        }
        PageView page = new PageView(
                document.title(),
                answers,
                views,
                provenance,
                resource("report.css"),
                resource(ECHARTS),
                resource("charts.js") + resource("sliders.js"));
        return fill("report", page);
    }

    private static String fill(String template, Object view) {
        return Mustache.compiler()
                .emptyStringIsFalse(true)
                .compile(resource(template + ".mustache"))
                .execute(view);
    }

    private static SectionView sectionView(Section section) {
        return new SectionView(
                section.title(), section.blocks().stream().map(Page::html).collect(Collectors.joining()));
    }

    /** Answers stand at the top, and an empty block is left out. */
    private static String html(Block block) {
        String template = "blocks/" + block.getClass().getSimpleName().toLowerCase(Locale.ROOT);
        if (block instanceof Table table) {
            return table.rows().isEmpty() ? "" : fill(template, tableView(table.shown()));
        } else if (block instanceof Block.Charts charts) {
            return charts.charts().isEmpty() ? "" : fill(template, figureView(charts));
        } else if (block instanceof Block.Sliders panel) {
            return fill(
                    template,
                    new SlidersView(
                            panel.sliders(),
                            ChartJson.of(panel),
                            chartView(panel.chart(), List.of()),
                            panel.caption()));
        }
        boolean empty = block instanceof Block.Notes notes && notes.sentences().isEmpty();
        return empty || block instanceof Block.Answer ? "" : fill(template, block);
    }

    private static TableView tableView(Table table) {
        List<CellView> heads = table.columns().stream()
                .map(column -> new CellView(column.label(), column.isNumeric()))
                .toList();
        List<List<CellView>> rows = table.rows().stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(j -> new CellView(
                                row.get(j).isMissing() ? "–" : row.get(j).text(),
                                heads.get(j).numeric()))
                        .toList())
                .toList();
        return new TableView(table.title(), heads, rows);
    }

    private static FigureView figureView(Block.Charts figure) {
        int count = figure.charts().size();
        List<List<KeyView>> legends =
                figure.charts().stream().map(Page::legend).distinct().toList();
        boolean shared = count > 1 && legends.size() == 1;
        return new FigureView(
                figure.charts().stream()
                        .map(chart -> chartView(chart, shared ? List.of() : legend(chart)))
                        .toList(),
                count == 4 ? 2 : Math.min(3, count),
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

    static String resource(String name) {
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
