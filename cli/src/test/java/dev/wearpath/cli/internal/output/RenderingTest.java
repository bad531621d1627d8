package dev.wearpath.cli.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One result, as text, JSON and CSV. */
class RenderingTest {
    private static final Table TABLE = new Table(
            "lives",
            "Lives",
            List.of(
                    Column.of("name", "Name"),
                    new Column("value", "Value", "day"),
                    Column.of("se", "Error"),
                    Column.data("count"),
                    Column.shown("Remark")),
            List.of(
                    List.of(Cell.of("a,b"), Cell.number(0.123456), Cell.MISSING, Cell.count(1000), Cell.of("short")),
                    List.of(
                            Cell.of("=c"),
                            Cell.number(Double.POSITIVE_INFINITY),
                            Cell.MISSING,
                            Cell.count(2),
                            Cell.of(""))));

    private static final Result RESULT = new Result(
            "life",
            "Brake",
            List.of("It lasts."),
            List.of(TABLE),
            List.of(new Result.Value(Column.of("aic", "AIC"), Cell.exact(2.5))),
            List.of(),
            List.of("Said once.", "Said once."));

    @Test
    void textIsAlignedAndDropsEmptyColumns() {
        assertThat(TextOutput.of(RESULT)).isEqualToNormalizingNewlines("""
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
    void jsonKeepsEveryDigitAndHasNullForInfinity() throws IOException {
        StringWriter out = new StringWriter();
        JsonOutput.write(RESULT, 7, out);
        assertThat(out.toString()).isEqualToIgnoringWhitespace("""
                {"version": 1, "seed": 7, "notes": ["Said once."], "aic": 2.5, "lives": [
                  {"name": "a,b", "value": 0.123456, "se": null, "count": 1000},
                  {"name": "=c", "value": null, "se": null, "count": 2}]}
                """);
    }

    @Test
    void csvQuotesCommasAndDisarmsFormulas() throws IOException {
        StringWriter out = new StringWriter();
        CsvOutput.write(TABLE, out);
        assertThat(out).hasToString("name,value,se,count\n\"a,b\",0.123456,,1000\n'=c,,,2\n");
    }
}
