package dev.wearpath.report.internal.layout;

import dev.wearpath.analysis.internal.chart.Charted;
import dev.wearpath.analysis.internal.display.ReplicateColumns;
import dev.wearpath.analysis.result.ReplayResult;
import dev.wearpath.report.internal.document.Section;
import dev.wearpath.report.internal.document.Table;
import dev.wearpath.report.internal.document.Topic;
import java.nio.file.Path;
import java.util.List;

/** One replicate's estimates, with the columns of a validation's export. */
record ReplayLayout(ReplayResult replay) implements Layout {
    @Override
    public Section result() {
        List<Path> files = replay.files();
        String rest = files.size() == 1 ? "." : ", and likewise for the other scenarios.";
        return Section.result("validate", "Replay", replay.notes())
                .saying(files.isEmpty() ? "" : "The replicate's data are in " + files.get(0) + rest)
                .with(table());
    }

    @Override
    public List<Section> page(Charted charts) {
        return List.of(Section.on(Topic.SIMULATION, "Replay").with(table()));
    }

    private Table table() {
        Table.Builder<ReplicateColumns.Line> table = Table.of(ReplicateColumns.lines(replay.replicates()));
        new ReplicateColumns(replay.scenarios()).columns().forEach(it -> table.cell(it.key(), it.label(), it.cell()));
        return table.named(
                "replicate", "Replicate " + replay.replicates().get(0).index());
    }
}
