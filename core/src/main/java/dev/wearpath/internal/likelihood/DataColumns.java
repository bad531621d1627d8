package dev.wearpath.internal.likelihood;

import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.internal.parts.ModelParts;

/** Where data hold each of a model's indicators, and whether its readings at time 0 are exact. Immutable. */
public final class DataColumns {
    private final int[] columns;
    private final boolean[] exactAtZero;

    /** Refuses data that lack an indicator. */
    public DataColumns(ModelParts parts, DegradationData data) {
        columns = parts.indicators().stream()
                .mapToInt(indicator -> data.indexOf(indicator.name()))
                .toArray();
        exactAtZero = new boolean[columns.length];
        for (int j = 0; j < columns.length; j++) {
            exactAtZero[j] = isSameAtZero(data, j);
        }
    }

    private boolean isSameAtZero(DegradationData data, int indicator) {
        double first = Double.NaN;
        for (UnitPath unit : data.units()) {
            double reading = atZero(unit, indicator);
            if (Double.isNaN(first)) {
                first = reading;
            } else if (!Double.isNaN(reading) && reading != first) {
                return false;
            }
        }
        return true;
    }

    /** Whether all units that were read at time 0 have the same reading there. */
    public boolean isExactAtZero(int indicator) {
        return exactAtZero[indicator];
    }

    /** NaN if it was missed. */
    public double reading(UnitPath unit, int indicator, int inspection) {
        return unit.reading(columns[indicator], inspection);
    }

    public boolean hasReading(UnitPath unit, int indicator, int inspection) {
        return unit.hasReading(columns[indicator], inspection);
    }

    /** The reading at time 0, or NaN. */
    public double atZero(UnitPath unit, int indicator) {
        return unit.schedule().time(0) == 0 ? reading(unit, indicator, 0) : Double.NaN;
    }
}
