package dev.wearpath.cli.internal.report;

import dev.wearpath.ComputationException;
import dev.wearpath.Quantity;
import dev.wearpath.Words;
import dev.wearpath.bayes.Posterior;
import dev.wearpath.bayes.Posterior.Alternative;
import dev.wearpath.bayes.PriorInForce;
import dev.wearpath.bayes.Summary;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.report.Block.Column;
import dev.wearpath.life.Requirement;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The section on a posterior: whether the chains can be trusted, and how much the priors matter. */
public final class PosteriorReport {
    private PosteriorReport() {}

    /** The posterior probability that a requirement holds. */
    public static double probability(Posterior posterior, Requirement requirement) {
        return requirement.isMinimum()
                ? posterior.probabilityAtLeast(requirement.target(), requirement.limit())
                : posterior.probabilityAtMost(requirement.target(), requirement.limit());
    }

    /** The section. It samples again under other priors. */
    public static Section section(
            DegradationModel model,
            Posterior posterior,
            List<Target> targets,
            Optional<Requirement> requirement,
            double level,
            Units units) {
        List<PriorInForce> priors = posterior.priors();
        List<Parameter> parameters =
                priors.stream().map(PriorInForce::parameter).toList();
        List<Chart> chains = new ArrayList<>(parameters.stream()
                .map(it -> ChainCharts.trace(it.name(), units.parameter(model, it.name()), posterior.draws(it)))
                .toList());
        chains.add(ChainCharts.autocorrelation(
                parameters.stream().map(Parameter::name).toList(),
                parameters.stream().map(posterior::draws).toList()));

        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph("The posterior rests on " + Words.counted(posterior.chains(), "chain") + " of "
                + Words.counted(posterior.drawsPerChain(), "draw")
                + ". Estimates are medians. R-hat should be at most 1.01;"
                + " the effective sample size (ESS) is the number of independent draws that would tell as much."));
        blocks.add(new Block.Notes(posterior.warnings()));
        blocks.add(convergence(posterior, level));
        blocks.add(new Block.Charts(
                chains,
                "Sound chains, which each have a colour, overlap and have no trend, and their autocorrelation falls to"
                        + " zero within a few draws. Traces are thinned."));
        blocks.add(new Block.Charts(
                priors.stream()
                        .map(it -> ChainCharts.priorAndPosterior(
                                it.name(),
                                it.name().equals(it.parameter().name()) ? units.parameter(model, it.name()) : "",
                                posterior.draws(it),
                                it.prior()::logDensity))
                        .toList(),
                "The prior and posterior are each scaled to their peak in view. Where the prior changes little across"
                        + " the posterior, the data decide the estimate."));
        try {
            blocks.addAll(sensitivity(posterior, targets, requirement, level, units));
        } catch (ComputationException e) {
            blocks.add(new Block.Notes(List.of("Sampling under other priors failed. " + e.getMessage())));
        }
        List<Answer> answers = posterior.warnings().isEmpty()
                ? List.of()
                : List.of(new Answer(
                        "Sampling", "The draws may not be trusted", String.join(" ", posterior.warnings()), true));
        return new Section(Topic.POSTERIOR, "The posterior", answers, blocks);
    }

    private static Block convergence(Posterior posterior, double level) {
        List<List<String>> rows = new ArrayList<>();
        for (PriorInForce prior : posterior.priors()) {
            Summary summary = posterior.summary(prior.parameter(), level);
            rows.add(List.of(
                    summary.name(),
                    prior.prior()
                            + (prior.name().equals(summary.name()) ? "" : " on " + prior.name())
                            + (prior.isDefault() ? " (default)" : ""),
                    fixed(summary.rhat(), 3),
                    fixed(summary.essBulk(), 0),
                    fixed(summary.essTail(), 0)));
        }
        return new Block.Table(
                "Priors and convergence",
                List.of(
                        Column.text("Parameter"),
                        Column.text("Prior"),
                        Column.number("R-hat"),
                        Column.number("Bulk ESS"),
                        Column.number("Tail ESS")),
                rows);
    }

    private static List<Block> sensitivity(
            Posterior posterior, List<Target> targets, Optional<Requirement> requirement, double level, Units units) {
        List<Alternative> others = posterior.sensitivity();
        List<Alternative> all = new ArrayList<>(List.of(new Alternative("in force", posterior)));
        all.addAll(others);
        List<Column> columns = new ArrayList<>(List.of(Column.text("Quantity")));

        all.forEach(it -> columns.add(Column.number("Priors: " + it.name())));

        List<List<String>> rows = new ArrayList<>();
        for (PriorInForce prior : posterior.priors()) {
            rows.add(row(prior.parameter().name(), all, it -> summary(it, prior.parameter(), level, Phrases::rough)));
        }
        for (Target target : targets) {
            rows.add(row(
                    units.of(target),
                    all,
                    it -> summary(
                            it, target, level, Targets.isProbability(target) ? Numbers::probability : Phrases::rough)));
        }
        requirement.ifPresent(wanted ->
                rows.add(row("Probability of " + wanted, all, it -> Numbers.fixed(probability(it, wanted), 2))));
        List<String> notes = new ArrayList<>(
                List.of("The other priors get shorter runs, so small differences are Monte Carlo error."));
        others.forEach(
                it -> it.posterior().warnings().forEach(warning -> notes.add("Priors " + it.name() + ": " + warning)));
        return List.of(
                new Block.Table(
                        "Sensitivity to the priors: medians and " + Words.nominal(level) + " intervals", columns, rows),
                new Block.Notes(notes));
    }

    private static List<String> row(String label, List<Alternative> all, Function<Posterior, String> cell) {
        List<String> row = new ArrayList<>(List.of(label));
        all.forEach(it -> row.add(cell.apply(it.posterior())));
        return row;
    }

    private static String summary(Posterior posterior, Quantity quantity, double level, DoubleFunction<String> format) {
        Summary summary = posterior.summary(quantity, level);
        // On one line each, four columns of these would not fit the page.
        return format.apply(summary.median()) + "\n"
                + Numbers.range(summary.interval().lower(), summary.interval().upper(), format);
    }

    private static String fixed(@Nullable Double value, int places) {
        return value == null ? Phrases.NONE : Numbers.fixed(value, places);
    }
}
