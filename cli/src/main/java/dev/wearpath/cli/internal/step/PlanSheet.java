package dev.wearpath.cli.internal.step;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Column;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.planning.Budget;
import dev.wearpath.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** What a lab needs to run a test: chambers, units, steps, inspection times and cost. */
record PlanSheet(Study study, TestPlan test) {
    private static final int MOST_TIMES_LISTED = 12;

    boolean isStepped() {
        return test.groups().stream().anyMatch(group -> !group.loading().isConstant());
    }

    private Schedule schedule() {
        return test.groups().get(0).inspections();
    }

    /** The test as short lines. */
    List<String> lines() {
        Labels labels = new Labels(study);
        List<String> lines = new ArrayList<>();
        for (TestGroup group : test.groups()) {
            String units = Words.counted(group.units(), "unit");
            if (study.model().stresses().isEmpty()) {
                lines.add(units);
            } else if (group.loading().isConstant()) {
                lines.add(units + " at " + labels.levels(group.loading().levelsAt(0)));
            } else {
                String lead = units + " at ";
                for (Loading.Step step : group.loading().steps()) {
                    lines.add(lead + labels.levels(step.levels()) + " until " + Labels.time(study, end(step)));
                    lead = "then at ";
                }
            }
        }
        lines.add("each read at time 0, then " + times());
        return lines;
    }

    private String times() {
        Schedule schedule = schedule();
        String end = Labels.time(study, schedule.end());
        if (schedule.size() > 2 && isEven(schedule)) {
            return "every " + Labels.time(study, schedule.time(1)).replaceFirst("^1 ", "") + " until " + end;
        }
        if (schedule.size() > MOST_TIMES_LISTED) {
            return "at the " + Words.count(schedule.size() - 1L) + " given times until " + end;
        }
        return "at "
                + Arrays.stream(schedule.times(), 1, schedule.size() - 1)
                        .mapToObj(time -> Numbers.exact(time) + ", ")
                        .collect(Collectors.joining())
                + end;
    }

    private static boolean isEven(Schedule schedule) {
        return schedule.end() / schedule.time(1) < schedule.size()
                && Schedule.every(schedule.time(1), schedule.end()).equals(schedule);
    }

    /** The test in a table's cell: "7 at 105, 2 at 140", with several stresses as 105/60. */
    String brief() {
        return test.groups().stream()
                .map(group -> Words.count(group.units())
                        + (study.model().stresses().isEmpty() ? "" : " at " + brief(group.loading())))
                .collect(Collectors.joining(", "));
    }

    private String brief(Loading loading) {
        return loading.steps().stream()
                .map(step -> stresses().stream()
                                .map(stress -> Words.number(step.levels().level(stress), 4))
                                .collect(Collectors.joining("/"))
                        + (loading.isConstant() ? "" : " until " + Numbers.exact(end(step))))
                .collect(Collectors.joining(" then "));
    }

    /** Under step loading the stresses stand in {@link #steps()}, and are missing here. */
    Table groups() {
        List<List<Cell>> rows = new ArrayList<>();
        for (TestGroup group : test.groups()) {
            List<Cell> row = new ArrayList<>(List.of(Cell.count(rows.size() + 1L), Cell.count(group.units())));
            row.addAll(
                    group.loading().isConstant()
                            ? levels(group.loading().levelsAt(0))
                            : Collections.nCopies(stresses().size(), Cell.MISSING));
            rows.add(row);
        }
        return new Table(
                "groups",
                isStepped() ? "" : "Chambers",
                columns(Column.shown("Chamber"), Column.of("units", "Units")),
                rows);
    }

    Table steps() {
        List<List<Cell>> rows = new ArrayList<>();
        double from = 0;
        for (Loading.Step step : test.groups().get(0).loading().steps()) {
            List<Cell> row = new ArrayList<>(List.of(Cell.exact(from), Cell.exact(end(step))));
            row.addAll(levels(step.levels()));
            rows.add(row);
            from = end(step);
        }
        String unit = Labels.units(study).times();
        return new Table(
                "steps",
                "Steps of all " + Words.counted(test.units(), "unit") + "; read them before each change",
                columns(new Column("", "From", unit), new Column("until", "Until", unit)),
                rows);
    }

    Table inspections() {
        return new Table(
                "inspections",
                "",
                List.of(Column.data("time")),
                Arrays.stream(schedule().times())
                        .mapToObj(time -> List.of(Cell.exact(time)))
                        .toList());
    }

    Table costs(Budget budget) {
        long levels = test.groups().stream()
                .flatMap(group -> group.loading().steps().stream())
                .map(Loading.Step::levels)
                .distinct()
                .count();
        String time = Labels.units(study).times();
        List<List<Cell>> rows = new ArrayList<>();
        cost(rows, "units", "Units", (double) test.units(), budget.perUnit());
        cost(rows, "readings", "Readings", test.units() * (schedule().size() - 1.0), budget.perReading());
        cost(
                rows,
                "time",
                time.isEmpty() ? "Time" : "Time (" + time + ")",
                schedule().end(),
                budget.perTime());
        cost(rows, "levels", "Levels", (double) levels, budget.perLevel());
        return new Table(
                "costs",
                "Cost",
                List.of(
                        Column.data("part"),
                        Column.shown("Part"),
                        Column.of("quantity", "Quantity"),
                        Column.of("price", "Price"),
                        Column.of("cost", "Cost")),
                rows);
    }

    private static void cost(List<List<Cell>> rows, String key, String label, double quantity, double price) {
        if (price > 0) {
            rows.add(List.of(
                    Cell.of(key), Cell.of(label), Cell.exact(quantity), Cell.exact(price), money(quantity * price)));
        }
    }

    /** Without the rounding error of a sum of prices. */
    static Cell money(double amount) {
        return new Cell.Real(amount, value -> Words.number(value, 10));
    }

    /** Some columns, then one for each stress. */
    List<Column> columns(Column... first) {
        List<Column> columns = new ArrayList<>(List.of(first));
        stresses().forEach(stress -> columns.add(new Column(stress, stress, study.stressUnit(stress))));
        return columns;
    }

    List<Cell> levels(StressLevels levels) {
        return stresses().stream()
                .map(stress -> Cell.exact(levels.level(stress)))
                .toList();
    }

    private double end(Loading.Step step) {
        return Double.isFinite(step.until()) ? step.until() : schedule().end();
    }

    private List<String> stresses() {
        return study.model().stresses().stream().map(Stress::name).toList();
    }
}
