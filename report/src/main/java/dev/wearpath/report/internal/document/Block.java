package dev.wearpath.report.internal.document;

import dev.wearpath.analysis.internal.display.Cell;
import dev.wearpath.analysis.internal.display.Point;
import java.util.List;

/** A piece of a section. All its text is plain text: each format escapes it. */
public sealed interface Block
        permits Section,
                Table,
                Block.Paragraph,
                Block.Answer,
                Block.Warning,
                Block.Notes,
                Block.Value,
                Block.Charts,
                Block.Drawing,
                Block.Sliders {
    /** Running text. */
    record Paragraph(String text) implements Block {}

    /**
     * A finding in plain words, which goes to the top of the page for the reader who reads no further.
     *
     * @param topic what it is about, such as "Life in normal use"
     * @param detail a sentence or two that bound the headline
     * @param caution whether the reader should not rely on the result as it stands
     */
    record Answer(String topic, String headline, String detail, boolean caution) implements Block {}

    /** A reason not to act on the section as it stands. */
    record Warning(String text) implements Block {}

    /** Sentences that qualify the section. */
    record Notes(List<String> sentences) implements Block {}

    /** A single value, with a key and a label as a table's column has. */
    record Value(String key, String label, Cell cell) implements Block {}

    /** Charts that belong together. */
    record Charts(List<Chart> charts, String caption) implements Block {}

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
        public int last() {
            return stops.size() - 1;
        }
    }

    /** What one setting of the sliders shows. */
    record Reading(String text, Point point) {}
}
