package dev.wearpath.cli.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the columns that a study names in a table's first row. */
final class Header {
    record Column(int index, String header) {}

    private final long line;
    private final List<String> names;
    private final TableFaults faults;
    private final Map<String, String> roles = new HashMap<>();

    Header(Row row, TableFaults faults) {
        this.line = row.line();
        this.names = row.cells().stream().map(String::strip).toList();
        this.faults = faults;
    }

    int size() {
        return names.size();
    }

    /** Refuses the whole row if it seems to be split at something other than commas. */
    void requireCommas() {
        if (names.size() == 1) {
            faults.add(
                    line,
                    "The first row, '" + names.get(0) + "', has one column.",
                    "Save the table with commas between its cells, and its headers in the first row.");
            faults.throwIfAny();
        }
    }

    /**
     * The column under a header; a fault is recorded if there isn't exactly one.
     *
     * @param role what the column holds
     * @param key the study's key that names its header; empty if the header is fixed
     */
    Column find(String header, String role, String key) {
        int index = names.indexOf(header);
        String other = roles.putIfAbsent(header, role);
        if (index < 0) {
            faults.add(
                    line,
                    "There is no column '" + header + "' for " + role + ".",
                    (key.isEmpty() ? "Add it beside" : "Set " + key + " to one of") + " the headers: "
                            + String.join(", ", names) + ".");
        } else if (names.lastIndexOf(header) != index) {
            faults.add(line, "Two columns are headed '" + header + "'.", "Rename one.");
        } else if (other != null) {
            faults.add(
                    line,
                    "The column '" + header + "' is named for both " + other + " and " + role + ".",
                    "Set " + key + " to another header.");
        }
        return new Column(index, header);
    }

    List<String> unused() {
        return names.stream()
                .filter(name -> !name.isEmpty() && !roles.containsKey(name))
                .toList();
    }
}
