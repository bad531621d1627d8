package dev.wearpath.cli.internal.report;

import dev.wearpath.Words;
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
        EstimateTable table = new EstimateTable(new Confidence(level, method));
        for (Estimate row : estimates.rows()) {
            if (model.parameters().contains(new Parameter(row.name()))) {
                table.add(row.name(), ModelWords.meaning(model, row.name(), units), row, Numbers::of);
            }
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(description(fit)));
        blocks.add(new PathCharts(fit.parameters(), fit.data(), units).figure("fitted mean"));
        blocks.add(table.titled("Parameters", "Parameter"));
        blocks.add(new Block.Paragraph(methods(fit, method)));
        return new Section(Topic.MODEL, "The data and the fitted model", List.of(), blocks);
    }

    private static String description(Fit fit) {
        return "The model was fitted to " + Words.counted(fit.data().readings(), "reading") + " of "
                + Words.counted(fit.data().units().size(), "unit") + ". " + ModelWords.description(fit.model());
    }

    private static String methods(Fit fit, String intervals) {
        String estimator = switch (fit.estimator().name()) {
            case "mle" -> "by maximum likelihood";
            case "bayes" -> "posterior medians";
            default -> "by the estimator " + fit.estimator().name();
        };
        String scores = fit.logLikelihood().isEmpty()
                ? ""
                : " The log-likelihood is " + Numbers.fixed(fit.logLikelihood().orElseThrow(), 2) + ", AIC "
                        + Numbers.fixed(fit.aic().orElseThrow(), 2) + " and BIC "
                        + Numbers.fixed(fit.bic().orElseThrow(), 2) + ".";
        return "The estimates are " + estimator + ", with " + Phrases.name(intervals) + " intervals." + scores;
    }
}
