package dev.wearpath.cli.internal.table;

import dev.wearpath.cli.internal.table.DataSource.StressColumn;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the columns that a study names in a table's first row. */
final class Header {
    record Column(int index, String header) {}

    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

    private static final Pattern GUARD = Pattern.compile("^' ?(?=[=+\\-@])");

    private final long line;
    private final List<String> names;
    private final TableFaults faults;
    private final Map<Integer, String> roles = new HashMap<>();

    Header(Row row, TableFaults faults) {
        this.line = row.line();
        this.names = IntStream.range(0, row.cells().size())
                .takeWhile(i -> !row.isBlankFrom(i))
                .mapToObj(row::cell)
                .toList();
        this.faults = faults;
    }

    /** A header without what people vary: case, spaces, a leading # and the way that accents are coded. */
    static String key(String header) {
        String plain = Normalizer.normalize(header, Normalizer.Form.NFKC).replace("\u200b", "");
        String key = SPACES.matcher(plain).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
        // Our own CSV guards a name that looks like a formula with an apostrophe.
        key = GUARD.matcher(key).replaceFirst("");
        return key.length() > 1 && key.startsWith("#") ? key.substring(1).strip() : key;
    }

    static boolean same(String a, String b) {
        return key(a).equals(key(b));
    }

    List<Column> stresses(List<StressColumn> stresses) {
        return stresses.stream()
                .map(it -> find(
                        it.header(),
                        "the stress " + it.stress().name(),
                        "stresses." + it.stress().name() + ".column"))
                .toList();
    }

    /** Records a fault for a cell that is filled under no header. */
    void requireHeaded(Row row) {
        for (int i = 0; i < row.cells().size(); i++) {
            if ((i >= size() || names.get(i).isEmpty()) && !row.cell(i).isEmpty()) {
                faults.add(row.line(), "Column " + (i + 1) + " has no header.", "Name its unit, or remove it.");
            }
        }
    }

    int size() {
        return names.size();
    }

    /** Refuses the whole row if no delimiter splits it. */
    void requireColumns() {
        if (names.size() == 1) {
            faults.add(
                    line,
                    "The first row, '" + names.get(0) + "', has one column.",
                    "Save the table with commas, semicolons or tabs between its cells.");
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
        // The exact spelling goes first, so that T and t can be two columns.
        List<Integer> found = IntStream.range(0, size())
                .filter(names.contains(header) ? i -> names.get(i).equals(header) : i -> same(names.get(i), header))
                .boxed()
                .toList();
        int index = found.isEmpty() ? -1 : found.get(0);
        String other = roles.putIfAbsent(index, role);
        if (index < 0) {
            faults.add(
                    line,
                    "There is no column '" + header + "' for " + role + ".",
                    (key.isEmpty() ? "Add it beside" : "Set " + key + " to one of") + " the headers: "
                            + String.join(", ", names) + ".");
        } else if (found.size() > 1) {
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
        return IntStream.range(0, size())
                .filter(i -> !names.get(i).isEmpty() && !roles.containsKey(i))
                .mapToObj(names::get)
                .toList();
    }
}
