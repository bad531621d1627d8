package dev.wearpath.cli.internal.table;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The faults in a table. A whole column may be wrong, so only the first few are spelt out. */
final class TableFaults {
    private static final int SHOWN = 20;

    private final Path file;
    private final List<Problem> problems = new ArrayList<>();
    private long count;

    TableFaults(Path file) {
        this.file = file;
    }

    void add(long line, String cause, String mend) {
        add(file + ":" + line, cause, mend);
    }

    void add(long line, Header.Column column, String cause, String mend) {
        add(file + ":" + line + ": column " + (column.index() + 1) + " (" + column.header() + ")", cause, mend);
    }

    private void add(String place, String cause, String mend) {
        if (count++ < SHOWN) {
            problems.add(new Problem(place, cause, mend));
        }
    }

    long count() {
        return count;
    }

    List<Problem> problems() {
        List<Problem> all = new ArrayList<>(problems);
        if (count > SHOWN) {
            all.add(new Problem(
                    "data", file + " has " + count + " faults in all.", "Mend those above to see the rest."));
        }
        return all;
    }

    void throwIfAny() {
        if (count > 0) {
            throw new InvalidInputException(problems());
        }
    }
}
