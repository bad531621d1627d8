package dev.wearpath.report.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.wearpath.analysis.internal.display.Point;
import dev.wearpath.report.internal.document.Axis;
import dev.wearpath.report.internal.document.Block;
import dev.wearpath.report.internal.document.Chart;
import dev.wearpath.report.internal.document.Ink;
import dev.wearpath.report.internal.document.Mark;
import dev.wearpath.report.internal.document.Section;
import dev.wearpath.report.internal.document.Table;
import dev.wearpath.report.internal.document.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
    private static final Pattern TAG = Pattern.compile("<[^>]*>");

    @Test
    void answersComeFirstAndWhatReproducesThemLast() {
        Section first = Section.on(Topic.LIFE, "One").saying("first evidence");
        Section second = Section.on(Topic.PLAN, "Two")
                .saying("second evidence")
                .with(new Block.Answer("topic", "the headline", "detail", false));
        Provenance made = new Provenance("9.8.7", 424242, "wearpath run a.yaml", "version: 1", List.of());
        String html = Page.render(
                Section.result("run", "Title", List.of("a note", "a note")).with(second, first), made);

        assertThat(html)
                .containsSubsequence(
                        "the headline",
                        "first evidence",
                        "second evidence",
                        "a note",
                        "wearpath run a.yaml",
                        "424242",
                        "9.8.7",
                        "version: 1")
                .containsOnlyOnce("a note");
    }

    /** Expected: the example for "abc" in FIPS 180-2. */
    @Test
    void anInputIsKnownByItsChecksum(@TempDir Path folder) throws IOException {
        Path data = Files.writeString(folder.resolve("data.csv"), "abc");
        assertThat(Provenance.checksums(List.of(data, folder.resolve("absent.csv"))))
                .containsExactly(new Provenance.Input(
                        "data.csv", "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"));
    }

    @Test
    void thePageLoadsNothingElse() {
        String html = everywhere("text");

        assertThat(tags(html))
                .filteredOn(tag -> tag.contains("src=") || tag.contains("href="))
                .containsExactly("<link rel=\"icon\" href=\"data:,\">");
        assertThat(markup(html)).contains("default-src 'none'").doesNotContain("@import", "url(");
        // The library is there whole, and nothing in it ends its element early.
        assertThat(html.substring(markup(html).length()).split("(?i)</script|<!--"))
                .hasSize(3)
                .anyMatch(script -> script.contains("Apache License") && script.length() > 1_000_000);
    }

    @Test
    void usersTextAddsNoMarkup() {
        String hostile = everywhere("</script><b x=\"{{title}}\">&lt;<!--");

        assertThat(tagNames(hostile)).isEqualTo(tagNames(everywhere("plain")));
        assertThat(markup(hostile))
                .contains("<h1>&lt;/script&gt;&lt;b x", "&quot;{{title}}&quot;&gt;&amp;lt;")
                .doesNotContain("<b ", "<!--");
    }

    @Property(tries = 200, seed = "1")
    void anyNameReachesTheScriptUnchangedAndCannotEndIt(@ForAll("names") String name) throws IOException {
        String json = ChartJson.of(chart(name));

        assertThat(json).doesNotContain("<");
        List<String> read = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            while (parser.nextToken() != null) {
                if (parser.hasToken(JsonToken.VALUE_STRING)) {
                    read.add(parser.getText());
                }
            }
        }
        assertThat(read).filteredOn(name::equals).hasSize(4);
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.of("</script>", "<!--", "\\", "\"", "'", "\n", "\u2028", "{a}", "µ°", "u003c", "&")
                .list()
                .ofMinSize(1)
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }

    @Test
    void aValueThatHasNoPlaceOnItsAxisLeavesAGap() {
        List<Point> points =
                List.of(new Point(0, 0), new Point(1e-9, Double.NaN), new Point(Double.POSITIVE_INFINITY, -1.23456789));
        Chart chart = new Chart("", Axis.log("x"), Axis.linear("y"), List.of(Mark.line("", Ink.BLUE, points)));

        assertThat(ChartJson.of(chart)).contains("[[null,0],[1e-9,null],[null,-1.234568]]");
    }

    /** A report with the text in every place that can hold a user's. */
    private static String everywhere(String text) {
        List<Block> blocks = List.of(
                new Block.Paragraph(text),
                new Block.Warning(text),
                new Block.Notes(List.of(text)),
                new Block.Sliders(
                        List.of(new Block.Slider(text, List.of(text), 0)),
                        List.of(new Block.Reading(text, new Point(1, 0))),
                        chart(text),
                        text),
                new Block.Answer(text, text, text, true),
                new Block.Charts(List.of(chart(text), chart(text)), text),
                new Block.Charts(List.of(chart(text)), text),
                Table.of(List.of(text)).text("", text, it -> it).titled(text));
        return Page.render(
                Section.result("run", text, List.of("On " + text))
                        .with(Section.on(Topic.LIFE, text).with(blocks)),
                new Provenance(text, 1, text, text, List.of(new Provenance.Input(text, text))));
    }

    private static Chart chart(String text) {
        return new Chart(
                text,
                Axis.linear(text),
                Axis.categories(text, List.of(text)),
                List.of(Mark.points(text, Ink.BLUE, List.of(new Point(1, 0)))));
    }

    /** The page without the library and the script that follow its content. */
    private static String markup(String html) {
        return html.substring(0, html.indexOf("</main>"));
    }

    private static List<String> tags(String html) {
        return TAG.matcher(markup(html)).results().map(MatchResult::group).toList();
    }

    private static List<String> tagNames(String html) {
        return tags(html).stream().map(tag -> tag.replaceAll("\"[^\"]*\"", "")).toList();
    }
}
