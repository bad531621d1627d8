package dev.wearpath.tables;

import dev.wearpath.InvalidInputException;
import dev.wearpath.model.StressLevels;
import dev.wearpath.tables.DataSource.StressColumn;
import dev.wearpath.tables.Header.Column;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the levels in a table's rows. Equal levels are shared, to save memory. */
final class StressColumns {
    private final DataTable table;
    private final List<StressColumn> stresses;
    private final List<Column> columns;
    private final double[] rowLevels;
    private final double[] lastLevels;
    private final Map<StressLevels, StressLevels> knownLevels = new HashMap<>();
    private StressLevels last = StressLevels.none();

    StressColumns(DataTable table, List<StressColumn> stresses) {
        this.table = table;
        this.stresses = stresses;
        columns = stresses.stream()
                .map(it -> table.header()
                        .find(
                                it.header(),
                                "the stress " + it.stress().name(),
                                "stresses." + it.stress().name() + ".column"))
                .toList();
        rowLevels = new double[stresses.size()];
        lastLevels = new double[stresses.size()];
        Arrays.fill(lastLevels, Double.NaN);
    }

    List<Column> columns() {
        return columns;
    }

    /** The levels held up to a row's time. No interval ends at time 0, so that row's are not read. */
    StressLevels heldUntil(double time, Row row) {
        if (time == 0) {
            return StressLevels.none();
        }
        for (int s = 0; s < rowLevels.length; s++) {
            rowLevels[s] = table.number(row, columns.get(s), "Give the level held since the reading before.");
        }
        if (Arrays.equals(rowLevels, lastLevels)) {
            return last;
        }
        System.arraycopy(rowLevels, 0, lastLevels, 0, rowLevels.length);
        StressLevels levels = StressLevels.none();
        for (int s = 0; s < rowLevels.length; s++) {
            checkLevel(row, s);
            if (Double.isFinite(rowLevels[s])) { // any other is a fault already
                levels = levels.with(stresses.get(s).stress().name(), rowLevels[s]);
            }
        }
        last = knownLevels.computeIfAbsent(levels, first -> first);
        return last;
    }

    /** The levels that a row shows, whether or not they were held; a cell without a number is passed over. */
    StressLevels shown(Row row) {
        StressLevels levels = StressLevels.none();
        for (int s = 0; s < stresses.size(); s++) {
            if (!Double.isNaN(row.number(columns.get(s).index()))) {
                levels = levels.with(stresses.get(s).stress().name(), table.number(row, columns.get(s), "Correct it."));
            }
        }
        return levels;
    }

    private void checkLevel(Row row, int s) {
        try {
            if (!Double.isNaN(rowLevels[s])) {
                stresses.get(s).stress().requireLevel(rowLevels[s], "");
            }
        } catch (InvalidInputException refusal) {
            refusal.problems().forEach(it -> table.faults().add(row.line(), columns.get(s), it.cause(), it.mend()));
        }
    }
}
