package dev.wearpath.tables;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import dev.wearpath.Words;
import java.util.ArrayList;
import java.util.List;

/** The faults in a table. A whole column may be wrong, so only the first few are spelt out. */
final class TableFaults {
    private static final int SHOWN = 20;

    private final TableFile file;
    private final List<Problem> problems = new ArrayList<>();
    private long count;

    TableFaults(TableFile file) {
        this.file = file;
    }

    void add(long line, String cause, String remedy) {
        add(file.path() + ":" + line, cause, remedy);
    }

    void add(long line, Header.Column column, String cause, String remedy) {
        add(place(line, column), cause, remedy);
    }

    /** A fault past which reading can't go on. */
    InvalidInputException refusal(long line, Header.Column column, String cause, String remedy) {
        return new InvalidInputException(place(line, column), cause, remedy);
    }

    private String place(long line, Header.Column column) {
        return file.path() + ":" + line + ": column " + (column.index() + 1) + " ("
                + column.header().replaceAll("\\s+", " ") + ")";
    }

    private void add(String place, String cause, String remedy) {
        if (count++ < SHOWN) {
            problems.add(new Problem(place, cause, remedy));
        }
    }

    long count() {
        return count;
    }

    List<Problem> problems() {
        List<Problem> all = new ArrayList<>(problems);
        if (count > SHOWN) {
            all.addAll(
                    file.refusal("has " + Words.count(count) + " faults in all", "Correct those above to see the rest.")
                            .problems());
        }
        return all;
    }

    void throwIfAny() {
        if (count > 0) {
            throw new InvalidInputException(problems());
        }
    }
}
