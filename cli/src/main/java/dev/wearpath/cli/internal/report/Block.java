package dev.wearpath.cli.internal.report;

import dev.wearpath.cli.internal.output.Cell;
import java.util.List;
import java.util.stream.IntStream;

/** A piece of a section. All its text is plain text: the page escapes it. */
sealed interface Block {
    /** Running text. */
    record Paragraph(String text) implements Block {}

    /** A reason not to act on the section as it stands. */
    record Warning(String text) implements Block {}

    /** Sentences that qualify what stands above them. */
    record Notes(List<String> sentences) implements Block {}

    /** Charts that belong together. */
    record Charts(List<Chart> charts, String caption) implements Block {
        /** How many stand in a row. */
        int abreast() {
            return charts.size() == 4 ? 2 : Math.min(3, charts.size());
        }
    }

    /** A figure in SVG. The page takes the markup as it is, so its maker escapes the text in it. */
    record Drawing(String svg, String caption) implements Block {}

    /**
     * Sliders, of which the last is the time, and a chart that follows them.
     *
     * @param readings one for each combination of stops, with the last slider changing fastest
     * @param chart with three marks for the page to fill: the first curve, the present one, and the reading
     */
    record Sliders(List<Slider> sliders, List<Reading> readings, Chart chart, String caption) implements Block {}

    /** A slider's stops as they are shown, and the index of the one at which it starts. */
    record Slider(String label, List<String> stops, int start) {
        int last() {
            return stops.size() - 1;
        }
    }

    /** What one setting of the sliders shows. */
    record Reading(String text, Mark.Point point) {}

    /** A table of cells that are already formatted. */
    record Table(String title, List<Column> columns, List<List<String>> rows) implements Block {
        public Table {
            for (List<String> row : rows) {
                if (row.size() != columns.size()) {
                    throw new IllegalArgumentException("The row " + row + " does not fit the table " + title + ".");
                }
            }
        }

        /** A result's table, as the terminal shows it. */
        static Table of(dev.wearpath.cli.internal.output.Table result) {
            var shown = result.shown();
            return new Table(
                    shown.title(),
                    IntStream.range(0, shown.columns().size())
                            .mapToObj(j -> new Column(shown.columns().get(j).heading(), shown.isNumeric(j)))
                            .toList(),
                    shown.rows().stream()
                            .map(row -> row.stream().map(Cell::text).toList())
                            .toList());
        }
    }

    /** A table's heading, and whether the cells under it are set flush right. */
    record Column(String heading, boolean numeric) {
        static Column text(String heading) {
            return new Column(heading, false);
        }

        static Column number(String heading) {
            return new Column(heading, true);
        }
    }
}
