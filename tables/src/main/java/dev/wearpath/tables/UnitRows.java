package dev.wearpath.tables;

import dev.wearpath.Words;
import dev.wearpath.data.UnitPath;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One unit's rows, in the order of the file. */
final class UnitRows {
    private static final int FIRST_CAPACITY = 4;

    private final String id;
    private final double[][] readings;
    private final List<StressLevels> levels = new ArrayList<>(FIRST_CAPACITY);
    private double[] times = new double[FIRST_CAPACITY];
    private int[] lines = new int[FIRST_CAPACITY];
    private int size;
    private boolean rising = true;

    UnitRows(String id, int indicators) {
        this.id = id;
        this.readings = new double[indicators][FIRST_CAPACITY];
    }

    void add(long line, double time, StressLevels held, double[] row) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            lines = Arrays.copyOf(lines, 2 * size);
            Arrays.setAll(readings, j -> Arrays.copyOf(readings[j], 2 * size));
        }
        rising &= size == 0 || time > times[size - 1];
        times[size] = time;
        lines[size] = Math.toIntExact(line);
        levels.add(held);
        for (int j = 0; j < row.length; j++) {
            readings[j][size] = row[j];
        }
        size++;
    }

    /** Whether it has a row after time 0. */
    boolean hasAged() {
        return size > 1 || times[0] > 0;
    }

    /** Its path, unless a time stands twice. The operators swap a schedule or a loading for an equal, shared one. */
    Optional<UnitPath> path(TableFaults faults, UnaryOperator<Schedule> schedules, UnaryOperator<Loading> loadings) {
        int[] order = order();
        boolean distinct = true;
        for (int k = 1; k < size; k++) {
            if (times[order[k]] == times[order[k - 1]]) {
                distinct = false;
                faults.add(
                        lines[order[k]],
                        "Unit " + id + " has a second row at time " + Words.number(times[order[k]])
                                + "; the first is on line " + lines[order[k - 1]] + ".",
                        "Keep one row for each unit and time; units in different groups need different names.");
            }
        }
        if (!distinct) {
            return Optional.empty();
        }
        double[][] sorted = new double[readings.length][];
        Arrays.setAll(sorted, j -> pick(readings[j], order));
        return Optional.of(UnitPath.of(
                id, loadings.apply(loading(order)), schedules.apply(Schedule.at(pick(times, order))), sorted));
    }

    private int[] order() {
        IntStream rows = IntStream.range(0, size);
        return rising
                ? rows.toArray()
                : rows.boxed()
                        .sorted(Comparator.comparingDouble(row -> times[row]))
                        .mapToInt(Integer::intValue)
                        .toArray();
    }

    /** A row's levels were held since the row before, so a step ends at the last row that shows them. */
    private Loading loading(int[] order) {
        List<Loading.Step> steps = new ArrayList<>();
        for (int k = times[order[0]] == 0 ? 1 : 0; k < size; k++) {
            StressLevels held = levels.get(order[k]);
            if (k == size - 1 || !held.equals(levels.get(order[k + 1]))) {
                steps.add(new Loading.Step(times[order[k]], held));
            }
        }
        return steps.size() == 1 ? Loading.constant(steps.get(0).levels()) : new Loading(steps);
    }

    private static double[] pick(double[] values, int[] order) {
        double[] picked = new double[order.length];
        Arrays.setAll(picked, k -> values[order[k]]);
        return picked;
    }
}
