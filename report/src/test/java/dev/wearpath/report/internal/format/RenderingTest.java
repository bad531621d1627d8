package dev.wearpath.report.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wearpath.analysis.internal.display.Cell;
import dev.wearpath.analysis.internal.display.Csv;
import dev.wearpath.report.internal.document.Block;
import dev.wearpath.report.internal.document.Section;
import dev.wearpath.report.internal.document.Table;
import dev.wearpath.report.internal.document.Topic;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One result, as text, JSON and CSV. */
class RenderingTest {
    private record Life(String name, double value, long count, String remark) {}

    private static final Table TABLE = Table.of(
                    List.of(new Life("a,b", 0.123456, 1000, "short"), new Life("=c", Double.POSITIVE_INFINITY, 2, "")))
            .text("name", "Name", Life::name)
            .number("value", "Value (day)", Life::value)
            .cell("se", "Error", life -> Cell.MISSING)
            .count("count", "", Life::count)
            .text("", "Remark", Life::remark)
            .named("lives", "Lives");

    private static final Section RESULT = Section.result("life", "Brake", List.of("Said once.", "Said once."))
            .saying("It lasts.")
            .with(TABLE, new Block.Value("aic", "AIC", Cell.exact(2.5)))
            .with(Section.on(Topic.LIFE, "Only on the page").saying("Evidence.").with(TABLE));

    @Test
    void textIsAlignedAndDropsEmptyColumns() {
        assertThat(Text.of(RESULT)).isEqualToNormalizingNewlines("""
                Brake
                =====

                It lasts.

                Lives
                  Name  Value (day)  Remark
                  a,b        0.1235  short
                  =c       infinite

                  AIC  2.5

                Notes
                  - Said once.
                """);
    }

    @Test
    void jsonKeepsEveryDigitAndHasNullForInfinity() {
        StringWriter out = new StringWriter();
        Json.write(RESULT, 7, out);
        assertThat(out.toString()).isEqualToIgnoringWhitespace("""
                {"version": 1, "seed": 7, "notes": ["Said once."], "aic": 2.5, "lives": [
                  {"name": "a,b", "value": 0.123456, "se": null, "count": 1000},
                  {"name": "=c", "value": null, "se": null, "count": 2}]}
                """);
    }

    @Test
    void csvQuotesCommasAndDisarmsFormulas() {
        StringWriter out = new StringWriter();
        Csv.write(TABLE.records(), out);
        assertThat(out).hasToString("name,value,se,count\n\"a,b\",0.123456,,1000\n'=c,,,2\n");
    }
}
