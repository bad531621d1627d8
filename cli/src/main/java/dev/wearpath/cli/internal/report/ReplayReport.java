package dev.wearpath.cli.internal.report;

import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Table;
import java.util.List;
import java.util.stream.IntStream;

/** The report of one replicate. */
public final class ReplayReport {
    private ReplayReport() {}

    /** Its estimates, as the terminal shows them. */
    public static Section section(Table estimates) {
        Table shown = estimates.shown();
        List<Block.Column> columns = IntStream.range(0, shown.columns().size())
                .mapToObj(j -> new Block.Column(shown.columns().get(j).heading(), shown.isNumeric(j)))
                .toList();
        List<List<String>> rows = shown.rows().stream()
                .map(row -> row.stream().map(Cell::text).toList())
                .toList();
        return new Section("Replay", List.of(), List.of(new Block.Table(shown.title(), columns, rows)));
    }
}
