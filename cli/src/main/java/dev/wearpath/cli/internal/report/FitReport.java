package dev.wearpath.cli.internal.report;

import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Fit;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Parameter;
import java.util.ArrayList;
import java.util.List;

/** The section on the data and the model that was fitted to them. */
public final class FitReport {
    private FitReport() {}

    /**
     * The paths with the fitted mean, and the parameters' estimates.
     *
     * @param estimates any rows of life targets are left to {@link LifeReport}
     * @param level the level of the estimates' intervals
     * @param method the name of their method
     */
    public static Section section(Fit fit, Estimates estimates, double level, String method, Units units) {
        DegradationModel model = fit.model();
        EstimateTable table = new EstimateTable(level);
        for (Estimate row : estimates.rows()) {
            if (model.parameters().contains(new Parameter(row.name()))) {
                table.add(row.name(), ModelWords.meaning(model, row.name(), units), row, Numbers::of);
            }
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(description(fit)));
        blocks.add(new PathCharts(fit.parameters(), fit.data(), units).figure("fitted mean"));
        blocks.add(table.titled("Parameters", "Parameter"));
        blocks.add(new Block.Paragraph("Estimator: " + fit.estimator().name() + ". Intervals: " + method + "."));
        fit.logLikelihood()
                .ifPresent(value -> blocks.add(new Block.Paragraph("Log-likelihood " + Numbers.of(value, 6) + ", AIC "
                        + Numbers.of(fit.aic().orElseThrow(), 6) + ", BIC "
                        + Numbers.of(fit.bic().orElseThrow(), 6) + ".")));
        return new Section("The data and the fitted model", List.of(), blocks);
    }

    private static String description(Fit fit) {
        return "The model was fitted to " + Phrases.count(fit.data().readings(), "reading") + " of "
                + Phrases.count(fit.data().units().size(), "unit") + ". " + ModelWords.description(fit.model());
    }
}
