package dev.wearpath.internal.compile;

import dev.wearpath.internal.copula.Family;
import dev.wearpath.internal.draw.GroupSampler;
import dev.wearpath.internal.draw.WearSampler;
import dev.wearpath.internal.information.SimulatedInformation;
import dev.wearpath.internal.information.UnitInformation;
import dev.wearpath.internal.life.CorrelatedSeries;
import dev.wearpath.internal.life.LifeLaw;
import dev.wearpath.internal.life.LifeTask;
import dev.wearpath.internal.life.SharedEffectSeries;
import dev.wearpath.internal.life.Wear;
import dev.wearpath.internal.likelihood.BandedLikelihood;
import dev.wearpath.internal.likelihood.Cohort;
import dev.wearpath.internal.likelihood.IncrementDensity;
import dev.wearpath.internal.likelihood.IncrementSeries;
import dev.wearpath.internal.likelihood.LikelihoodTerm;
import dev.wearpath.internal.likelihood.Precision;
import dev.wearpath.internal.likelihood.SeriesLikelihood;
import dev.wearpath.internal.likelihood.TweedieLikelihood;
import dev.wearpath.internal.parts.IndicatorParts;
import dev.wearpath.internal.parts.ModelParts;
import dev.wearpath.internal.process.Tweedie;
import dev.wearpath.internal.start.Starts;
import dev.wearpath.internal.unit.Effect;
import dev.wearpath.internal.unit.EffectDistribution;
import dev.wearpath.internal.unit.EffectIntegrator;
import dev.wearpath.internal.unit.UnitLikelihood;
import dev.wearpath.model.TestGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Indicators that share nothing with the others: one alone, or all that have a unit effect or noise in common. This
 * class is the general route, which serves any parts. Its subclasses put closed forms in its place where they hold, and
 * a test holds each equal to it. Immutable.
 */
class Block {
    /** The {@link #likelihoodCost} past which information rests on fewer simulated units. */
    private static final double COSTLY = 5000;

    final ModelParts parts;
    final List<Integer> members;

    /** The model's unit effects that scale its members. */
    final List<Integer> effects;

    /** Whether a process's sufficient statistics may stand for its increments. */
    private final boolean sufficient;

    Block(ModelParts parts, List<Integer> members, boolean sufficient) {
        this.parts = parts;
        this.members = members;
        this.sufficient = sufficient;
        effects = indicators()
                .map(IndicatorParts::effect)
                .filter(effect -> effect >= 0)
                .distinct()
                .toList();
    }

    /** The fastest route that holds for some indicators. */
    static Block of(ModelParts parts, List<Integer> members) {
        Block general = new Block(parts, members, true);
        if (parts.dependence().isCopula()) {
            return new CopulaBlock(parts, members);
        }
        if (general.ownParameters() > 0) {
            return general;
        }
        if (general.indicators().noneMatch(each -> each.law().isMonotone()) && general.hasNormalEffects()) {
            return parts.hasCorrelatedNoise() || general.hasGaugeError()
                    ? new BandedBlock(parts, members)
                    : new WienerBlock(parts, members);
        }
        IndicatorParts first = parts.indicator(members.get(0));
        return general.effects.isEmpty() && !first.gauge().rounds() && first.law() instanceof Tweedie law
                ? new TweedieBlock(parts, members, law)
                : general;
    }

    final Stream<IndicatorParts> indicators() {
        return members.stream().map(parts::indicator);
    }

    final List<IncrementSeries> seriesIn(Cohort cohort) {
        return members.size() == cohort.series().size()
                ? cohort.series()
                : members.stream().map(cohort.series()::get).toList();
    }

    final int ownParameters() {
        return indicators().mapToInt(IndicatorParts::ownParameters).sum();
    }

    final boolean hasGaugeError() {
        return indicators().anyMatch(each -> each.gauge().hasError());
    }

    private boolean hasNormalEffects() {
        return effects.isEmpty() || parts.form().distribution() == EffectDistribution.NORMAL;
    }

    /** Whether its likelihood takes steps at one stress pooled into one. */
    boolean pools(int indicator) {
        return false;
    }

    /** The log-likelihood of its transformed readings in a cohort, under bound parts. */
    LikelihoodTerm likelihood(ModelParts bound, Cohort cohort, Precision precision) {
        List<LikelihoodTerm> terms = new ArrayList<>();
        List<UnitLikelihood> given = conditional(bound, cohort, precision, terms);
        if (!given.isEmpty()) {
            EffectIntegrator integrator = integrator(given, precision);
            terms.add((working, gradient) -> integrator.logLikelihood(cohort.units(), working, gradient));
        }
        return LikelihoodTerm.sum(terms);
    }

    /** The law of one of its effects, given the readings of a cohort's first unit. */
    final Effect posterior(ModelParts bound, Cohort cohort, double[] working, int effect) {
        return integrator(conditional(bound, cohort, Precision.USUAL, new ArrayList<>()), Precision.USUAL)
                .posterior(0, working, effects.indexOf(effect));
    }

    /**
     * The factors of a unit's likelihood given its effects. Those that are free of the effects go to the terms instead.
     */
    private List<UnitLikelihood> conditional(
            ModelParts bound, Cohort cohort, Precision precision, List<LikelihoodTerm> terms) {
        if (parts.hasCorrelatedNoise()) {
            return List.of(new BandedLikelihood(bound, seriesIn(cohort), effects));
        }
        List<UnitLikelihood> given = new ArrayList<>();
        for (IncrementSeries series : seriesIn(cohort)) {
            IndicatorParts indicator = series.moments.indicator();
            int effect = effects.indexOf(indicator.effect());
            if (indicator.gauge().hasError()) {
                given.add(new BandedLikelihood(bound, List.of(series), effects));
            } else if (sufficient && !indicator.gauge().rounds() && indicator.law() instanceof Tweedie law) {
                terms.add(new IncrementDensity(series, law, cohort.units()));
                if (effect >= 0) {
                    given.add(new TweedieLikelihood(series, law, effect));
                }
            } else {
                given.add(new SeriesLikelihood(series, effect, precision));
            }
        }
        return given;
    }

    private EffectIntegrator integrator(List<UnitLikelihood> given, Precision precision) {
        int[] slots = effects.stream().mapToInt(parts::effectSlot).toArray();
        return new EffectIntegrator(given, parts.form().distribution(), slots, precision.refinement);
    }

    /** Whether its likelihood depends on the {@link Precision}. */
    boolean isApproximate() {
        return !effects.isEmpty() || indicators().anyMatch(each -> each.gauge().rounds());
    }

    final void addStarts(Starts starts) {
        starts.fitMoments(members);
    }

    /** One unit's information, for a block that is the whole of its model. */
    UnitInformation information(double[] values) {
        ModelParts bound = parts.bind(values);
        return new SimulatedInformation(
                parts,
                values,
                simulatedUnits(),
                group -> new GroupSampler(bound, values, samplers(bound, values, group), group, 0),
                (at, cohort) ->
                        LikelihoodTerm.sum(List.of(likelihood(at, cohort, Precision.ROUGH), cohort.jacobian())));
    }

    private int simulatedUnits() {
        return likelihoodCost() > COSTLY ? 500 : 4000;
    }

    boolean hasSimulatedInformation() {
        return true;
    }

    /** The law of the first failure among its members, which wear so. */
    LifeLaw life(double[] values, List<Wear> wears) {
        if (wears.size() == 1) {
            return wears.get(0).passage();
        }
        return parts.hasCorrelatedNoise()
                ? CorrelatedSeries.of(new LifeTask(parts, values, wears, 0))
                : SharedEffectSeries.of(wears);
    }

    /** Its members' true wear, under bound parts. */
    final List<WearSampler> samplers(ModelParts bound, double[] values, TestGroup group) {
        return parts.dependence() == Family.INDEPENDENT
                ? members.stream()
                        .map(j -> new WearSampler(bound, values, List.of(j), group))
                        .toList()
                : List.of(new WearSampler(bound, values, members, group));
    }

    /** What its likelihood costs for each reading, against that of a plain Wiener indicator. */
    double likelihoodCost() {
        double passes = EffectIntegrator.evaluations(effects.size()) / 2;
        double dearest = indicators()
                .mapToDouble(each -> {
                    if (each.gauge().rounds()) {
                        // Units with one β share the filter's probabilities.
                        return effects.isEmpty() ? 100 : 3000 * passes;
                    }
                    if (each.gauge().hasError() || parts.hasCorrelatedNoise()) {
                        return 2 * passes;
                    }
                    return each.law() instanceof Tweedie ? (effects.isEmpty() ? 1 : 10) : 60 * passes;
                })
                .max()
                .orElseThrow();
        return dearest * (1 + 4 * ownParameters());
    }

    /** The same for a fit, which with a gauge's error climbs from several starts. */
    double fitCost() {
        return likelihoodCost() * (hasGaugeError() ? 10 : 1);
    }

    /** About the nanoseconds that one unit's information takes, beyond what any model's does. */
    double informationCost(int times) {
        return (double) simulatedUnits() * times * members.size() * Math.max(300, 7.5 * likelihoodCost());
    }

    /** About the microseconds that a value of its R takes. */
    double lifeCost() {
        double margins = indicators().mapToDouble(this::lifeCost).max().orElseThrow();
        if (!parts.hasCorrelatedNoise()) {
            return margins;
        }
        return Math.max(margins, members.size() > 2 || effects.size() > 1 ? 30_000 : effects.isEmpty() ? 300 : 3000);
    }

    /** The same for one of its members alone. */
    final double lifeCost(IndicatorParts indicator) {
        if (indicator.realClock()) {
            return 30_000;
        }
        boolean mixture = !effects.isEmpty() && (indicator.law().isMonotone() || !hasNormalEffects());
        return (indicator.law() instanceof Tweedie ? 1 : 8) * (mixture ? 30 : 1);
    }
}
