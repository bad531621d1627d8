package dev.wearpath.cli.internal.output;

/**
 * What the cells of a table's column, or one named value, stand for.
 *
 * @param key its name in JSON and CSV; empty if only people see it
 * @param label its name for people; empty if only programs see it
 * @param unit its unit, or empty
 */
public record Column(String key, String label, String unit) {
    /** A column without a unit. */
    public static Column of(String key, String label) {
        return new Column(key, label, "");
    }

    /** A column that only JSON and CSV have. */
    public static Column data(String key) {
        return of(key, "");
    }

    /** A column that only people see. */
    public static Column shown(String label) {
        return of("", label);
    }

    /** Whether JSON and CSV have it. */
    public boolean isData() {
        return !key.isEmpty();
    }

    /** Whether people see it. */
    public boolean isShown() {
        return !label.isEmpty();
    }

    /** The label, with the unit in brackets. */
    public String heading() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }
}
