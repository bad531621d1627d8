package dev.wearpath.cli.internal.report;

import dev.wearpath.cli.internal.output.Table;
import java.util.List;

/** The report of one replicate. */
public final class ReplayReport {
    private ReplayReport() {}

    /** Its estimates, as the terminal shows them. */
    public static Section section(Table estimates) {
        return new Section(Topic.SIMULATION, "Replay", List.of(), List.of(Block.Table.of(estimates)));
    }
}
