package dev.wearpath.cli.internal.report;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.report.Block.Column;
import dev.wearpath.diagnostics.Diagnostics;
import dev.wearpath.diagnostics.Diagnostics.Level;
import dev.wearpath.diagnostics.Diagnostics.Normality;
import dev.wearpath.internal.numeric.Normal;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The section on how well the fitted model describes the data. */
public final class DiagnosticsReport {
    private static final double FALSE_ALARMS = 0.05;
    private static final double FALSE_BENDS = 0.01;
    private static final String TITLE = "Checks of the model";

    private record Row(String test, String subject, Normality outcome) {}

    private DiagnosticsReport() {}

    /** The tests, the plots of the residuals, and the rates against the stress law. */
    public static Section section(Parameters fitted, Diagnostics checks, Units units) {
        List<Row> rows = rows(fitted.model(), checks, units);
        Optional<String> warning = normality(fitted.model(), checks, units);
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph("Each change between two readings has a residual: how far it lies from what the"
                + " model expected, given the unit's earlier readings. If the model is right, an indicator's residuals"
                + " are standard normal and independent, and the points below follow their lines."
                + (rows.isEmpty()
                        ? ""
                        : warning.isEmpty()
                                ? " No test of normality rejects the model, allowing for their number."
                                : " Here the tests reject it.")));
        if (!rows.isEmpty()) {
            blocks.add(new Block.Table(
                    "Tests of normality",
                    List.of(
                            Column.text("Test"),
                            Column.text("Of"),
                            Column.number("Residuals"),
                            Column.number("Statistic"),
                            Column.number("p-value")),
                    rows.stream()
                            .map(row -> List.of(
                                    row.test(),
                                    row.subject(),
                                    Words.count(row.outcome().size()),
                                    Numbers.of(row.outcome().statistic()),
                                    pValue(row.outcome().pValue())))
                            .toList()));
        }
        bend(fitted.model(), checks).map(Block.Paragraph::new).ifPresent(blocks::add);
        blocks.addAll(ResidualCharts.figures(fitted.model(), checks, units));
        RateCharts.figure(fitted, checks, units).ifPresent(blocks::add);
        return new Section(Topic.CHECKS, TITLE, doubts(fitted.model(), checks, units), blocks);
    }

    /** What the checks hold against the model. Each allows for the number of its tests by Bonferroni's rule. */
    public static List<String> warnings(DegradationModel model, Diagnostics checks, Units units) {
        return doubts(model, checks, units).stream().map(Answer::detail).toList();
    }

    private static List<Answer> doubts(DegradationModel model, Diagnostics checks, Units units) {
        return Stream.concat(
                        bend(model, checks)
                                .map(text -> new Answer(TITLE, "The paths bend away from the model", text, true))
                                .stream(),
                        normality(model, checks, units)
                                .map(text -> new Answer(TITLE, "The residuals are not normal", text, true))
                                .stream())
                .toList();
    }

    private static Optional<String> bend(DegradationModel model, Diagnostics checks) {
        double critical = -Normal.quantile(FALSE_BENDS / 2 / model.indicators().size());
        List<String> bent = new ArrayList<>();
        for (Indicator indicator : model.indicators()) {
            double bend = checks.bend(indicator.name()).orElse(0);
            if (Math.abs(bend) > critical) {
                bent.add(indicator.name() + " changes " + (bend > 0 ? "faster" : "more slowly") + " (by "
                        + Numbers.fixed(Math.abs(bend), 1) + " standard errors)");
            }
        }
        return bent.isEmpty()
                ? Optional.empty()
                : Optional.of("Late in the test, " + Phrases.list(bent) + " than the time_scale allows, so life may be"
                        + " far off. 'wearpath compare' tries the other time scales.");
    }

    private static Optional<String> normality(DegradationModel model, Diagnostics checks, Units units) {
        List<Row> rows = rows(model, checks, units);
        List<String> failed = rows.stream()
                .filter(row -> row.outcome().pValue() < FALSE_ALARMS / rows.size())
                .map(Row::subject)
                .toList();
        return failed.isEmpty()
                ? Optional.empty()
                : Optional.of("Tests of normality reject the model for " + Phrases.list(failed)
                        + ", so its life and intervals are in doubt. 'wearpath compare' looks for a better one.");
    }

    /** A p-value, without digits that its approximation does not have. */
    public static String pValue(double value) {
        return value < 0.001 ? "<0.001" : Numbers.fixed(value, 3);
    }

    private static List<Row> rows(DegradationModel model, Diagnostics checks, Units units) {
        List<Row> rows = new ArrayList<>();
        for (Indicator indicator : model.indicators()) {
            checks.lilliefors(indicator.name())
                    .ifPresent(test -> rows.add(new Row("Lilliefors", indicator.name(), test)));
        }
        for (Level level : checks.levels()) {
            String subject =
                    model.stresses().isEmpty() ? "the data as a whole" : "the data at " + units.levels(level.stress());
            level.doornikHansen().ifPresent(test -> rows.add(new Row("Doornik-Hansen", subject, test)));
        }
        return rows;
    }
}
