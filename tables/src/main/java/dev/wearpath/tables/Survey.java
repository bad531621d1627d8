package dev.wearpath.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A guess at what each column of a table holds, for a person to check. No result is ever computed from it.
 *
 * @param sheet the one that was read, in a workbook
 * @param unit the header of the units' names; empty in the wide layout, which has a column for each unit
 * @param time the header of the times
 * @param timeUnit one in which to count them, if they are dates or times of day; else empty
 */
public record Survey(Optional<String> sheet, Optional<String> unit, String time, String timeUnit, List<Guess> columns) {
    /** What a column seems to be. In a wide table, each {@code INDICATOR} is one unit's. */
    public enum Role {
        STRESS,
        INDICATOR,
        /** One number throughout, whose effect can't be estimated. */
        CONSTANT,
        /** Numbers that are no readings: those of rows or batches, other times, or a wide table's means. */
        OTHER,
        TEXT
    }

    /**
     * A column.
     *
     * @param least the least of its numbers
     * @param change their mean change from a unit's first to its last
     */
    public record Guess(String header, Role role, double least, double change) {}

    /** Looks through a data file. */
    public static Survey of(Path file, Optional<String> sheet) {
        TableFormat flags = new TableFormat("--", sheet, Optional.empty(), Optional.empty(), Optional.empty());
        return new Surveyor(new TableFile(file.toString(), file, flags)).survey();
    }

    /** The columns that have a role. */
    public List<Guess> with(Role role) {
        return columns.stream().filter(column -> column.role() == role).toList();
    }

    /** The columns that a wide table would take for units, unless told to ignore them. */
    public List<String> ignored() {
        return columns.stream()
                .filter(it -> unit.isEmpty() && it.role() != Role.STRESS && it.role() != Role.INDICATOR)
                .map(Guess::header)
                .distinct()
                .toList();
    }
}
