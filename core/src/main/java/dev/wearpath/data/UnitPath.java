package dev.wearpath.data;

import dev.wearpath.InvalidInputException;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Schedule;
import java.util.Objects;

/** The readings of one unit, as its gauges gave them. Immutable. */
public final class UnitPath {
    private final String id;
    private final Loading loading;
    private final Schedule schedule;
    private final double[][] readings;
    private final boolean complete;

    private UnitPath(String id, Loading loading, Schedule schedule, double[][] readings, boolean complete) {
        this.complete = complete;
        this.id = Objects.requireNonNull(id);
        this.loading = Objects.requireNonNull(loading);
        this.schedule = schedule;
        this.readings = readings;
    }

    /**
     * A unit's path.
     *
     * @param loading its stress; the last step holds for any later readings
     * @param readings for each indicator of the data, a reading at each time of the schedule; NaN marks a missed one
     */
    public static UnitPath of(String id, Loading loading, Schedule schedule, double[]... readings) {
        double[][] copy = new double[readings.length][];
        boolean complete = true;
        for (int j = 0; j < readings.length; j++) {
            copy[j] = readings[j].clone();
            if (copy[j].length != schedule.size()) {
                throw new InvalidInputException(
                        "data",
                        "Unit " + id + " has " + copy[j].length + " readings for " + schedule.size() + " times.",
                        "Give one for each time, with NaN for a missed one.");
            }
            for (double reading : copy[j]) {
                if (Double.isFinite(reading)) {
                    continue;
                }
                complete = false;
                if (Double.isInfinite(reading)) {
                    throw new InvalidInputException(
                            "data", "Unit " + id + " has an infinite reading.", "Correct it, or mark it as missed.");
                }
            }
        }
        return new UnitPath(id, loading, schedule, copy, complete);
    }

    /** Its name. */
    public String id() {
        return id;
    }

    /** The stress that it was under. */
    public Loading loading() {
        return loading;
    }

    /** When it was read. */
    public Schedule schedule() {
        return schedule;
    }

    /** Whether no reading was missed. */
    public boolean isComplete() {
        return complete;
    }

    /** Whether an indicator was read at an inspection. */
    public boolean hasReading(int indicator, int inspection) {
        return !Double.isNaN(readings[indicator][inspection]);
    }

    /** The reading of an indicator at an inspection, both counted from 0; NaN if it was missed. */
    public double reading(int indicator, int inspection) {
        return readings[indicator][inspection];
    }

    int indicatorCount() {
        return readings.length;
    }
}
