package dev.wearpath.cli.internal.step;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Column;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Interval;
import dev.wearpath.model.StressLevels;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The {@code estimates} table, and the answer on life, which {@code fit} and {@code life} share. */
final class EstimateTables {
    private EstimateTables() {}

    static Table table(Labels labels, String title, Estimates estimates, OptionalDouble level) {
        String limit = level.isPresent() ? " " + Words.nominal(level.getAsDouble()) : "";
        return new Table(
                "estimates",
                title,
                List.of(
                        Column.of("name", "Quantity"),
                        Column.of("value", "Value"),
                        Column.of("se", "Std. error"),
                        Column.of("lower", "Lower" + limit),
                        Column.of("upper", "Upper" + limit),
                        Column.shown("Unit")),
                estimates.rows().stream().map(row -> row(labels, row)).toList());
    }

    /** The conditions, then a line for each target. */
    static String lifeAnswer(Labels labels, StressLevels levels, Estimates estimates, OptionalDouble level) {
        String where = levels.asMap().isEmpty()
                ? "Life"
                : levels.equals(labels.study().model().useLevels())
                        ? "Life in normal use (" + labels.levels(levels) + ")"
                        : "Life at " + labels.levels(levels);
        return labels.targets().stream()
                .map(target -> phrase(labels, estimates.get(target.name()), level))
                .collect(Collectors.joining("\n  ", where + ":\n  ", ""));
    }

    private static String phrase(Labels labels, Estimate estimate, OptionalDouble level) {
        String name = estimate.name();
        if (Double.isInfinite(estimate.value())) {
            return name + " is not finite: too many units never fail";
        }
        String phrase = name + " = " + Labels.withUnit(labels.number(name, estimate.value()), labels.unit(name));
        Interval interval = estimate.interval();
        return interval == null || level.isEmpty()
                ? phrase
                        + (estimate.se() == null
                                ? ""
                                : " (standard error "
                                        + Cell.number(estimate.se()).text() + ")")
                : phrase + " (" + Words.nominal(level.getAsDouble()) + " interval "
                        + Numbers.range(interval.lower(), interval.upper(), x -> labels.number(name, x)) + ")";
    }

    private static List<Cell> row(Labels labels, Estimate estimate) {
        String name = estimate.name();
        Interval interval = estimate.interval();
        return List.of(
                Cell.of(name),
                cell(labels, name, estimate.value()),
                Cell.number(estimate.se()),
                interval == null ? Cell.MISSING : limit(labels, name, interval.lower()),
                interval == null ? Cell.MISSING : limit(labels, name, interval.upper()),
                Cell.of(labels.unit(name)));
    }

    private static Cell limit(Labels labels, String name, double value) {
        return Double.isFinite(value) ? cell(labels, name, value) : new Cell.Real(value, x -> "unbounded");
    }

    static Cell cell(Labels labels, String name, double value) {
        return labels.isProbability(name) ? Cell.probability(value) : Cell.number(value);
    }
}
