package dev.wearpath.cli.internal.report;

import dev.wearpath.bayes.Posterior;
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
    private final @Nullable Double level;
    private final Units units;
    private final boolean credible;

    private LifeReport(
            DegradationModel model, Estimates estimates, @Nullable Double level, Units units, boolean credible) {
        this.credible = credible;
        this.estimates = estimates;
        this.targets = targets(model, estimates);
        this.level = level;
        this.units = units;
    }

    /**
     * Life in normal use under a fitted model, with a confidence band.
     *
     * @param estimates any rows of parameters are left to {@link FitReport}
     * @param level the level of the estimates' intervals
     */
    public static Section fitted(Fit fit, Estimates estimates, double level, Units units) {
        return fitted(fit, fit.model().useLevels(), estimates, level, units);
    }

    /** The same at a level of each stress. */
    public static Section fitted(Fit fit, StressLevels at, Estimates estimates, double level, Units units) {
        DegradationModel model = fit.model();
        Estimates shown = targets(model, estimates).isEmpty() ? fit.wald(DEFAULT, level, at) : estimates;
        LifeReport report = new LifeReport(
                model, shown, level, units, fit.detail(Posterior.class).isPresent());
        LifeCharts charts = new LifeCharts(model, Life.at(fit.parameters(), at), report.targets, units);
        return report.section(fit.parameters(), at, charts.withBand(fit, level, at));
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
        Double level = shown.rows().stream().anyMatch(row -> row.interval() != null) ? 0.95 : null;
        LifeReport report = new LifeReport(model, shown, level, units, false);
        return report.section(parameters, levels, new LifeCharts(model, life, report.targets, units).plain());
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
        EstimateTable table = new EstimateTable(level);
        for (Target target : targets) {
            table.add(
                    units.of(target),
                    meaning(target),
                    estimates.get(target.name()),
                    Targets.isProbability(target) ? Numbers::probability : Numbers::of);
        }
        List<Block> blocks = new ArrayList<>(List.of(charts, table.titled("Life targets", "Target")));
        LifeSliders.of(parameters, levels, targets, units).ifPresent(blocks::add);
        return new Section(title, List.of(answer(title)), blocks);
    }

    private Answer answer(String topic) {
        Target lead = Targets.lead(targets);
        Estimate estimate = estimates.get(lead.name());
        Interval interval = estimate.interval();
        boolean vague = interval != null && !Targets.isProbability(lead) && interval.upper() > VAGUE * interval.lower();
        List<String> detail = new ArrayList<>();
        if (level == null) {
            detail.add("This takes the model's parameters as exact.");
        } else if (interval == null) {
            detail.add("The data give no interval for " + lead.name() + ".");
        } else if (!isBounded(interval)) {
            detail.add("The data can't bound " + lead.name() + " on both sides: its " + Phrases.nominal(level)
                    + " interval is " + limits(lead, interval, " to ") + ".");
        } else {
            detail.add("With " + Phrases.nominal(level) + (credible ? " probability, " : " confidence, ") + lead.name()
                    + " lies between " + limits(lead, interval, " and ")
                    + (vague ? ": the data say little about it." : "."));
        }
        targets.stream().filter(target -> !target.equals(lead)).limit(2).forEach(target -> {
            Interval other = estimates.get(target.name()).interval();
            detail.add(finding(target) + (other == null ? "." : " (" + limits(target, other, " to ") + ")."));
        });
        return new Answer(topic, finding(lead), String.join(" ", detail), vague || (level != null && interval == null));
    }

    private String finding(Target target) {
        double value = estimates.get(target.name()).value();
        String time = units.duration(Phrases.setting(target.argument()));
        String share = Phrases.nominal(target.argument());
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
        return Character.toUpperCase(text.charAt(0)) + text.substring(1) + alone(target);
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
            return Phrases.chance(interval.lower()) + between + Phrases.chance(interval.upper());
        }
        String upper = Phrases.rough(interval.upper());
        return Phrases.rough(interval.lower())
                + between
                + (target.kind() == Target.Kind.DENSITY ? upper : units.duration(upper));
    }

    private String meaning(Target target) {
        String time = units.duration(Phrases.setting(target.argument()));
        return switch (target.kind()) {
                    case RELIABILITY -> "Share that survives " + time;
                    case UNRELIABILITY -> "Share that fails within " + time;
                    case DENSITY -> "Density of failures at " + time;
                    case QUANTILE -> "Time by which " + Phrases.nominal(target.argument()) + " have failed";
                    case MEAN -> "Mean time to failure";
                }
                + alone(target);
    }

    private static String alone(Target target) {
        return target.indicator().map(name -> ", counting " + name + " alone").orElse("");
    }
}
