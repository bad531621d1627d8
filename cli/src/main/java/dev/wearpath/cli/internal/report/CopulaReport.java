package dev.wearpath.cli.internal.report;

import dev.wearpath.ComputationException;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimates;
import dev.wearpath.life.Life;
import dev.wearpath.life.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The section that checks a copula's formula for life against simulation. */
public final class CopulaReport {
    private static final String TITLE = "The copula formula against simulation";

    private CopulaReport() {}

    /** The targets by the formula and by the simulation that a function makes of it, or why that can't be had. */
    public static Section section(Life formula, UnaryOperator<Life> simulation, List<Target> targets, Units units) {
        List<Target> shown = targets.isEmpty() ? List.of(Target.quantile(0.1)) : targets;
        try {
            return comparison(
                    formula.estimates(shown), simulation.apply(formula).estimates(shown), shown, units);
        } catch (ComputationException e) {
            return noComparison(e);
        }
    }

    private static Section comparison(Estimates formula, Estimates simulated, List<Target> targets, Units units) {
        List<List<String>> rows = new ArrayList<>();
        for (Target target : targets) {
            Estimate row = simulated.get(target.name());
            double usual = formula.get(row.name()).value();
            Double se = row.se();
            rows.add(List.of(
                    units.of(target),
                    Targets.format(target).apply(usual),
                    Targets.format(target).apply(row.value()),
                    se == null ? Phrases.NONE : Numbers.of(se, 2),
                    Double.isFinite(usual - row.value()) ? Numbers.of(usual - row.value(), 2) : Phrases.NONE));
        }
        List<Block.Column> columns = List.of(
                Block.Column.text("Target"),
                Block.Column.number("Formula"),
                Block.Column.number("Simulated"),
                Block.Column.number("Standard error"),
                Block.Column.number("Formula − simulated"));
        return new Section(
                Topic.CHECKS,
                TITLE,
                List.of(),
                List.of(new Block.Table("", columns, rows), new Block.Notes(simulated.notes())));
    }

    private static Section noComparison(ComputationException cause) {
        return new Section(
                Topic.CHECKS,
                TITLE,
                List.of(),
                List.of(new Block.Paragraph("No comparison is made. " + cause.getMessage())));
    }
}
