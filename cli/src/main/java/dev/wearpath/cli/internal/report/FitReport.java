package dev.wearpath.cli.internal.report;

import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Fit;
import dev.wearpath.internal.Words;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameter;
import dev.wearpath.model.Stress;
import dev.wearpath.model.TimeScale;
import dev.wearpath.model.UnitEffect;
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
     */
    public static Section section(Fit fit, Estimates estimates, double level, Units units) {
        DegradationModel model = fit.model();
        EstimateTable table = new EstimateTable(level);
        for (Estimate row : estimates.rows()) {
            if (model.parameters().contains(new Parameter(row.name()))) {
                table.add(row.name(), meaning(model, row.name(), units), row, Numbers::of);
            }
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(description(fit)));
        blocks.add(new PathCharts(fit.parameters(), fit.data(), units).figure("fitted mean"));
        blocks.add(table.titled("Parameters", "Parameter"));
        fit.logLikelihood()
                .ifPresent(value -> blocks.add(new Block.Paragraph("Log-likelihood " + Numbers.of(value, 6) + ", AIC "
                        + Numbers.of(fit.aic().orElseThrow(), 6) + ", BIC "
                        + Numbers.of(fit.bic().orElseThrow(), 6) + ".")));
        return new Section("The data and the fitted model", List.of(), blocks);
    }

    private static String description(Fit fit) {
        DegradationModel model = fit.model();
        List<String> parts = new ArrayList<>();
        for (Indicator indicator : model.indicators()) {
            parts.add(indicator.name() + " (" + Words.key(indicator.process()) + " process, "
                    + Words.key(indicator.timeScale()) + " time)");
        }
        String text = "The model was fitted to " + Phrases.count(fit.data().readings(), "reading") + " of "
                + Phrases.count(fit.data().units().size(), "unit") + ". It follows " + Phrases.list(parts) + ".";
        if (!model.stresses().isEmpty()) {
            text += " Wear depends on "
                    + Phrases.list(model.stresses().stream()
                            .map(stress -> stress.name() + " (" + Words.key(stress.law()) + " law)")
                            .toList())
                    + ".";
        }
        return model.unitEffect() == UnitEffect.NONE
                ? text
                : text + " Some units wear faster than others (" + Words.key(model.unitEffect()) + " unit effect).";
    }

    private static String meaning(DegradationModel model, String parameter, Units units) {
        int dot = parameter.indexOf('.');
        String kind = parameter.substring(dot + 1);
        for (Stress stress : model.stresses()) {
            if (dot > 0 && stress.name().equals(kind)) {
                return stress.law().isThermal() ? "Activation energy (eV)" : "Effect of " + kind + " on the rate";
            }
        }
        boolean perTime = !units.time().isEmpty()
                && model.indicators().stream()
                        .anyMatch(each ->
                                parameter.equals(each.name() + "." + kind) && each.timeScale() == TimeScale.LINEAR);
        return switch (kind) {
            case "rate" -> "Mean wear in normal use" + (perTime ? " (per " + units.time() + ")" : "");
            case "sigma" -> "Noise in the wear" + (perTime ? " (per √" + units.time() + ")" : "");
            case "exponent" -> "Power of time in the mean wear";
            case "unit_sd" -> "Spread of the rate between units, as a share of it";
            default -> "";
        };
    }
}
