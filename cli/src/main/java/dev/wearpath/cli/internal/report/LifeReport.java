package dev.wearpath.cli.internal.report;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.Interval;
import dev.wearpath.life.Life;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.StressLevels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The section on life: the answer, the reliability curve and the targets. */
public final class LifeReport {
    /** What a report answers when the study names no target. */
    private static final List<Target> DEFAULT = List.of(Target.quantile(0.1));

    /** An interval whose limits differ by this factor says little about a life. */
    private static final double VAGUE = 10;

    private final Estimates estimates;
    private final List<Target> targets;
    private final @Nullable Confidence confidence;
    private final Units units;

    private LifeReport(DegradationModel model, Estimates estimates, @Nullable Confidence confidence, Units units) {
        this.estimates = estimates;
        this.targets = targets(model, estimates);
        this.confidence = confidence;
        this.units = units;
    }

    /**
     * Life under a fitted model at a level of each stress, with a confidence band.
     *
     * @param estimates any rows of parameters are left to {@link FitReport}
     * @param level the level of the estimates' intervals
     * @param method the name of their method
     */
    public static Section fitted(
            Fit fit, StressLevels at, Estimates estimates, double level, String method, Units units) {
        DegradationModel model = fit.model();
        boolean none = targets(model, estimates).isEmpty();
        Estimates shown = none ? fit.wald(DEFAULT, level, at) : estimates;
        Confidence confidence = new Confidence(level, none ? Confidence.WALD : method);
        LifeReport report = new LifeReport(model, shown, confidence, units);
        LifeCharts charts = new LifeCharts(model, Life.at(fit.parameters(), at), report.targets, shown, units);
        return report.section(fit.parameters(), at, charts.withBand(fit, confidence, at));
    }

    /** Life under given parameters, at the given levels; a stress that has none is at its use level. */
    public static Section given(Parameters parameters, StressLevels at, Estimates estimates, Units units) {
        DegradationModel model = parameters.model();
        Life life = Life.at(parameters, at);
        StressLevels levels = model.useLevels();
        for (Map.Entry<String, Double> level : at.asMap().entrySet()) {
            levels = levels.with(level.getKey(), level.getValue());
        }
        Estimates shown = targets(model, estimates).isEmpty() ? life.estimates(DEFAULT) : estimates;
        LifeReport report = new LifeReport(model, shown, null, units);
        boolean pointsOnly = !life.isSimulated() && shown.rows().stream().anyMatch(row -> row.se() != null);
        String remark =
                pointsOnly ? " Only the targets are simulated: the curves and any sliders follow the formula." : "";
        return report.section(
                parameters, levels, new LifeCharts(model, life, report.targets, shown, units).plain(remark));
    }

    private static List<Target> targets(DegradationModel model, Estimates estimates) {
        return Targets.among(
                model, estimates.rows().stream().map(Estimate::name).toList());
    }

    private Section section(Parameters parameters, StressLevels levels, Block charts) {
        DegradationModel model = parameters.model();
        String title = levels.equals(model.useLevels())
                ? "Life in normal use" + (model.stresses().isEmpty() ? "" : " (" + units.levels(levels) + ")")
                : "Life at " + units.levels(levels);
        EstimateTable table = new EstimateTable(confidence);
        for (Target target : targets) {
            table.add(units.of(target), meaning(target), estimates.get(target.name()), Targets.format(target));
        }
        List<Block> blocks = new ArrayList<>(List.of(charts, table.titled("Life targets", "Target")));
        LifeSliders.of(parameters, levels, targets, units).ifPresent(blocks::add);
        return new Section(Topic.LIFE, title, List.of(answer(title)), blocks);
    }

    private Answer answer(String topic) {
        Target lead = Targets.lead(targets);
        Estimate estimate = estimates.get(lead.name());
        Interval interval = interval(lead);
        boolean vague = interval != null && !Targets.isProbability(lead) && interval.upper() > VAGUE * interval.lower();
        List<String> detail = new ArrayList<>();
        if (confidence == null) {
            boolean simulated = estimate.se() != null;
            detail.add(
                    "This takes the model's parameters as exact" + (simulated ? ", and comes from simulation." : "."));
        } else if (interval == null) {
            detail.add("The data give no interval for " + lead.name() + ".");
        } else if (!isBounded(interval)) {
            detail.add("The data can't bound " + lead.name() + " on both sides: its "
                    + Words.nominal(confidence.level()) + " interval is " + limits(lead, interval, " to ") + ".");
        } else {
            detail.add("With " + Words.nominal(confidence.level())
                    + (confidence.isCredible() ? " probability, " : " confidence, ") + lead.name()
                    + " lies between " + limits(lead, interval, " and ")
                    + (vague ? ": the data say little about it." : "."));
        }
        targets.stream()
                .filter(target -> !target.equals(lead))
                .sorted(Comparator.comparing(target -> target.indicator().isPresent()))
                .limit(2)
                .forEach(target -> {
                    Interval other = interval(target);
                    detail.add(finding(target) + (other == null ? "." : " (" + limits(target, other, " to ") + ")."));
                });
        return new Answer(
                topic, finding(lead), String.join(" ", detail), vague || (confidence != null && interval == null));
    }

    /** That of a simulation under given parameters says nothing of how well life is known. */
    private @Nullable Interval interval(Target target) {
        return confidence == null ? null : estimates.get(target.name()).interval();
    }

    private String finding(Target target) {
        double value = estimates.get(target.name()).value();
        String time = units.duration(target.argument());
        String share = Words.nominal(target.argument());
        String life = units.duration(Phrases.rough(value));
        String text = switch (target.kind()) {
            case RELIABILITY -> Phrases.chance(value) + " of units survive " + time;
            case UNRELIABILITY -> Phrases.chance(value) + " of units fail within " + time;
            case DENSITY -> "The density of failures at " + time + " is " + Phrases.rough(value);
            case QUANTILE ->
                Double.isFinite(value)
                        ? share + " of units fail within " + life
                        : "Fewer than " + share + " of units ever fail";
            case MEAN -> Double.isFinite(value) ? "Mean life is " + life : "Mean life is not finite";
        };
        return Phrases.capital(text) + Targets.alone(target);
    }

    private static boolean isBounded(Interval interval) {
        return Double.isFinite(interval.lower()) && Double.isFinite(interval.upper());
    }

    private String limits(Target target, Interval interval, String between) {
        if (!isBounded(interval)) {
            return Numbers.range(
                    interval.lower(),
                    interval.upper(),
                    x -> Targets.isProbability(target)
                            ? Phrases.chance(x)
                            : target.kind() == Target.Kind.DENSITY
                                    ? Phrases.rough(x)
                                    : units.duration(Phrases.rough(x)));
        }
        if (Targets.isProbability(target)) {
            return Phrases.chances(interval.lower(), between, interval.upper());
        }
        String upper = Phrases.rough(interval.upper());
        return Phrases.rough(interval.lower())
                + between
                + (target.kind() == Target.Kind.DENSITY ? upper : units.duration(upper));
    }

    private String meaning(Target target) {
        String time = units.duration(target.argument());
        return switch (target.kind()) {
                    case RELIABILITY -> "Share that survives " + time;
                    case UNRELIABILITY -> "Share that fails within " + time;
                    case DENSITY -> "Density of failures at " + time;
                    case QUANTILE -> "Time by which " + Words.nominal(target.argument()) + " have failed";
                    case MEAN -> "Mean time to failure";
                }
                + Targets.alone(target);
    }
}
