package dev.wearpath.internal.likelihood;

import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sorts data into cohorts, and readings into changes. */
public final class Cohorts {
    private record Pattern(Loading loading, Schedule schedule, BitSet missed) {}

    private final DegradationModel model;
    private final int[] columns;
    private final int[] anchored;
    /** For each indicator, whether the readings at time 0 are equal in all units, and so exact. */
    private final boolean[] sameAtZero;

    private final List<Cohort> cohorts = new ArrayList<>();

    public Cohorts(DegradationModel model, DegradationData data) {
        this.model = model;
        columns = new int[model.indicators().size()];
        anchored = new int[columns.length];
        Arrays.setAll(columns, j -> data.indexOf(model.indicators().get(j).name()));
        sameAtZero = new boolean[columns.length];
        for (int j = 0; j < columns.length; j++) {
            sameAtZero[j] = sameAtZero(data, columns[j]);
            Rounding.requireMultiples(model.indicators().get(j), data.units(), columns[j], sameAtZero[j]);
        }
        Map<Pattern, List<UnitPath>> alike = new LinkedHashMap<>();
        for (UnitPath unit : data.units()) {
            alike.computeIfAbsent(pattern(unit), key -> new ArrayList<>()).add(unit);
        }
        for (List<UnitPath> units : alike.values()) {
            List<Track> tracks = new ArrayList<>(columns.length);
            for (int j = 0; j < columns.length; j++) {
                tracks.add(track(j, units));
            }
            cohorts.add(new Cohort(units.size(), tracks));
        }
        Monotony.requireGrowth(cohorts, List.copyOf(alike.values()));
    }

    /** Whether all units that were read at time 0 have the same reading there. */
    public static boolean sameAtZero(DegradationData data, int column) {
        double first = Double.NaN;
        for (UnitPath unit : data.units()) {
            if (unit.schedule().time(0) == 0 && unit.hasReading(column, 0)) {
                if (!Double.isNaN(first) && unit.reading(column, 0) != first) {
                    return false;
                }
                first = unit.reading(column, 0);
            }
        }
        return true;
    }

    public List<Cohort> list() {
        return cohorts;
    }

    /** Sentences on how the readings were used. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (int j = 0; j < columns.length; j++) {
            if (anchored[j] > 0) {
                notes.add(model.indicators().get(j).name() + " has no reading at time 0 in " + anchored[j]
                        + (anchored[j] == 1 ? " unit" : " units")
                        + ", where the first reading only anchors the path. Give 'start' to use the wear before it.");
            }
        }
        return notes;
    }

    private Pattern pattern(UnitPath unit) {
        BitSet missed = new BitSet(0);
        int size = unit.schedule().size();
        for (int j = 0; !unit.isComplete() && j < columns.length; j++) {
            for (int k = 0; k < size; k++) {
                if (!unit.hasReading(columns[j], k)) {
                    missed.set(j * size + k);
                }
            }
        }
        return new Pattern(unit.loading(), unit.schedule(), missed);
    }

    private Track track(int j, List<UnitPath> units) {
        Indicator indicator = model.indicators().get(j);
        UnitPath first = units.get(0);
        Schedule schedule = first.schedule();
        boolean readAtZero = schedule.time(0) == 0 && first.hasReading(columns[j], 0);
        int offset = !readAtZero && indicator.start().isPresent() ? 1 : 0;
        double[] times = new double[schedule.size() + offset];
        int[] inspections = new int[times.length];
        int count = offset;
        for (int k = 0; k < schedule.size(); k++) {
            if (first.hasReading(columns[j], k)) {
                times[count] = schedule.time(k);
                inspections[count++] = k;
            }
        }
        anchored[j] += !readAtZero && offset == 0 && count > 0 ? units.size() : 0;
        boolean exact = readAtZero ? sameAtZero[j] : offset == 1;
        Track track = new Track(model, j, first.loading(), Arrays.copyOf(times, count), exact, units.size());
        int direction = indicator.direction();
        double[] levels = new double[count + 1];
        levels[0] = direction * indicator.start().orElse(0);
        for (int u = 0; u < units.size(); u++) {
            UnitPath unit = units.get(u);
            for (int i = offset; i < count; i++) {
                levels[i] = direction * unit.reading(columns[j], inspections[i]);
            }
            track.put(u, levels);
        }
        return track;
    }
}
