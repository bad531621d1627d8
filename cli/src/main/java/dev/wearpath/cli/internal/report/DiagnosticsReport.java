package dev.wearpath.cli.internal.report;

import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.report.Block.Column;
import dev.wearpath.diagnostics.Diagnostics;
import dev.wearpath.diagnostics.Diagnostics.Level;
import dev.wearpath.diagnostics.Diagnostics.Normality;
import dev.wearpath.internal.Words;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The section on how well the fitted model describes the data. */
public final class DiagnosticsReport {
    private static final double FALSE_ALARMS = 0.05;

    private record Row(String test, String subject, Normality outcome) {}

    private DiagnosticsReport() {}

    /** The tests, the plots of the residuals, and the rates against the stress law. */
    public static Section section(Parameters fitted, Diagnostics checks, Units units) {
        List<Row> rows = rows(fitted.model(), checks, units);
        Optional<String> warning = warning(fitted.model(), checks, units);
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
        blocks.addAll(ResidualCharts.figures(fitted.model(), checks, units));
        RateCharts.figure(fitted, checks, units).ifPresent(blocks::add);
        List<Answer> answers = warning.stream()
                .map(text -> new Answer("Checks of the model", "The residuals are not normal", text, true))
                .toList();
        return new Section(Topic.CHECKS, "Checks of the model", answers, blocks);
    }

    /** Says so if a test rejects the model, allowing for the number of tests by Bonferroni's rule. */
    public static Optional<String> warning(DegradationModel model, Diagnostics checks, Units units) {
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
