package dev.wearpath.tables;

import dev.wearpath.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The lines of a file that a note is about: the first few, and how many there are. */
final class LineNumbers {
    private static final int NAMED = 5;

    private final List<String> first = new ArrayList<>();
    private long count;

    void add(Row row) {
        if (count++ < NAMED) {
            first.add(Long.toString(row.line()));
        }
    }

    /** What is said, followed by the lines; empty if there are none. */
    Optional<String> note(String said) {
        return count == 0
                ? Optional.empty()
                : Optional.of(said
                        + (count == 1 ? ": line " : ": lines ")
                        + String.join(", ", first)
                        + (count > NAMED ? " and " + Words.count(count - NAMED) + " more." : "."));
    }
}
