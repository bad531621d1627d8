package dev.wearpath.inference;

import dev.wearpath.InvalidInputException;
import java.util.List;

/**
 * Estimates of several quantities.
 *
 * @param rows one for each quantity asked for, in that order
 * @param notes sentences on what is missing, approximate or cut short
 */
public record Estimates(List<Estimate> rows, List<String> notes) {
    /** Copies the lists. */
    public Estimates {
        rows = List.copyOf(rows);
        notes = List.copyOf(notes);
    }

    /** The row of a quantity; refuses a name that is not there. */
    public Estimate get(String name) {
        for (Estimate row : rows) {
            if (row.name().equals(name)) {
                return row;
            }
        }
        throw new InvalidInputException(
                "",
                "There is no estimate of " + name + ".",
                "Use one of " + rows.stream().map(Estimate::name).toList() + ".");
    }
}
