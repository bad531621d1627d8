package dev.wearpath.report.internal.layout;

import dev.wearpath.analysis.internal.chart.Charted;
import dev.wearpath.report.internal.document.Section;
import java.util.List;

/** How one kind of result is shown. */
interface Layout {
    /** For the terminal and for programs. */
    Section result();

    /** For the page. */
    List<Section> page(Charted charts);
}
