package dev.wearpath.selection;

import dev.wearpath.inference.Fit;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.NoiseClock;
import dev.wearpath.model.TimeScale;
import dev.wearpath.model.UnitEffect;
import dev.wearpath.model.WearProcess;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which models to try: every form of each indicator alone, and then the best few of those together. */
final class Candidates {
    static final Comparator<Fit> BY_AIC =
            Comparator.comparingDouble(fit -> fit.aic().orElseThrow());

    /** How many joins to try of independent indicators, whose AICs add up exactly. */
    private static final int INDEPENDENT_JOINS = 6;

    /** How many under each kind of tie. */
    private static final int TIED_JOINS = 2;

    /** A form this far behind alone may still come close under a tie. */
    private static final int RIVAL = 2 * Ranking.CLOSE;

    /** What sets one form of an indicator apart from another. */
    private record Form(WearProcess process, TimeScale scale, boolean realClock, double power, boolean error) {}

    /** What sets one candidate apart from another; equal for two that are the same model. */
    record Key(List<String> names, List<Form> forms, UnitEffect effect, Dependence dependence) {}

    private record Join(List<Indicator> indicators, double aic) {}

    private Candidates() {}

    static Key key(DegradationModel model) {
        List<Form> forms = model.indicators().stream()
                .map(each -> new Form(
                        each.process(),
                        each.timeScale(),
                        each.timeScale() != TimeScale.LINEAR && each.noiseClock() == NoiseClock.REAL,
                        model.stresses().isEmpty() ? 0 : each.variancePower(),
                        each.measurementError()))
                .toList();
        boolean oneEffect = forms.size() == 1 && model.unitEffect() != UnitEffect.NONE;
        return new Key(
                model.indicators().stream().map(Indicator::name).toList(),
                forms,
                oneEffect ? UnitEffect.SHARED : model.unitEffect(),
                model.dependence());
    }

    /** Every form of one indicator. A resolution stays, since a chance can't be ranked against a density. */
    static List<DegradationModel> alone(DegradationModel given, Indicator indicator, List<UnitEffect> effects) {
        List<DegradationModel> models = new ArrayList<>();
        for (WearProcess process : WearProcess.values()) {
            boolean wiener = process == WearProcess.WIENER;
            if (wiener && indicator.resolution().isPresent()) {
                continue;
            }
            for (Indicator form : forms(given, indicator, process)) {
                for (UnitEffect effect : effects) {
                    if (effect == UnitEffect.NONE || (wiener && effect == UnitEffect.SHARED)) {
                        models.add(with(given, List.of(form), effect, Dependence.INDEPENDENT));
                    }
                }
            }
        }
        return models;
    }

    private static List<Indicator> forms(DegradationModel given, Indicator indicator, WearProcess process) {
        boolean wiener = process == WearProcess.WIENER;
        List<Double> powers = given.stresses().isEmpty()
                ? List.of(wiener ? 0.0 : 1.0)
                : Stream.of(0.0, 1.0, 2.0, indicator.variancePower()).distinct().toList();
        List<Indicator> forms = new ArrayList<>();
        for (TimeScale scale : TimeScale.values()) {
            for (NoiseClock clock : NoiseClock.values()) {
                if (clock == NoiseClock.REAL && (!wiener || scale == TimeScale.LINEAR)) {
                    continue;
                }
                for (double power : powers) {
                    Indicator form = indicator
                            .process(process)
                            .timeScale(scale)
                            .noiseClock(clock)
                            .variancePower(power);
                    forms.add(form.measurementError(false));
                    if (wiener) {
                        forms.add(form.measurementError(true));
                    }
                }
            }
        }
        return forms;
    }

    /** For each way to tie the indicators, the joins of the forms that did best alone among those that it allows. */
    static List<DegradationModel> joined(DegradationModel given, List<Fit> alone, List<UnitEffect> effects) {
        List<DegradationModel> models = new ArrayList<>();
        for (Dependence dependence : Dependence.values()) {
            for (UnitEffect effect : effects) {
                if (dependence.isCopula() && effect != UnitEffect.NONE) {
                    continue;
                }
                boolean apart = dependence == Dependence.INDEPENDENT && effect != UnitEffect.SHARED;
                for (Join join :
                        best(given, alone, suits(effect, dependence), apart ? INDEPENDENT_JOINS : TIED_JOINS)) {
                    models.add(with(given, join.indicators(), effect, dependence));
                }
            }
        }
        // The best of each process and time scale, however poor: the reader wants to see by how much they lose.
        List<Predicate<Fit>> families = new ArrayList<>();
        for (WearProcess process : WearProcess.values()) {
            families.add(fit -> form(fit).process() == process);
        }
        for (TimeScale scale : TimeScale.values()) {
            families.add(fit -> form(fit).timeScale() == scale);
        }
        for (Predicate<Fit> family : families) {
            for (Join join : best(given, alone, family.and(fit -> !hasEffect(fit)), 1)) {
                models.add(with(given, join.indicators(), UnitEffect.NONE, Dependence.INDEPENDENT));
            }
        }
        return models;
    }

    /**
     * The leader with one indicator on another time scale. Forms that differ only in their noise can fill the short
     * lists, yet it is the time scale that moves life.
     */
    static List<DegradationModel> rescaled(DegradationModel leader, List<Fit> alone) {
        List<DegradationModel> models = new ArrayList<>();
        for (int i = 0; i < leader.indicators().size(); i++) {
            Indicator own = leader.indicators().get(i);
            List<Fit> forms = fitsOf(own, alone, suits(leader.unitEffect(), leader.dependence())).stream()
                    .sorted(BY_AIC)
                    .toList();
            Set<TimeScale> tried = EnumSet.of(own.timeScale());
            for (Fit fit : forms) {
                double behind = fit.aic().orElseThrow() - forms.get(0).aic().orElseThrow();
                if (behind <= RIVAL && tried.add(form(fit).timeScale())) {
                    List<Indicator> indicators = new ArrayList<>(leader.indicators());
                    indicators.set(i, form(fit));
                    models.add(leader.toBuilder().indicators(indicators).build());
                }
            }
        }
        return models;
    }

    private static List<Fit> fitsOf(Indicator indicator, List<Fit> alone, Predicate<Fit> suits) {
        return alone.stream()
                .filter(fit -> form(fit).name().equals(indicator.name()) && suits.test(fit) && !hasIdleGauge(fit))
                .toList();
    }

    private static Predicate<Fit> suits(UnitEffect effect, Dependence dependence) {
        return fit -> hasEffect(fit) == (effect != UnitEffect.NONE) && allows(dependence, form(fit));
    }

    /** The joins with the least sums of AIC. Keeping so many after each indicator loses none of them. */
    private static List<Join> best(DegradationModel given, List<Fit> alone, Predicate<Fit> suits, int count) {
        List<Join> joins = List.of(new Join(List.of(), 0));
        for (Indicator indicator : given.indicators()) {
            List<Join> longer = new ArrayList<>();
            for (Fit fit : fitsOf(indicator, alone, suits)) {
                for (Join join : joins) {
                    longer.add(new Join(
                            Stream.concat(join.indicators().stream(), Stream.of(form(fit)))
                                    .toList(),
                            join.aic() + fit.aic().orElseThrow()));
                }
            }
            joins = longer.stream()
                    .sorted(Comparator.comparingDouble(Join::aic))
                    .limit(count)
                    .toList();
        }
        return joins;
    }

    private static boolean allows(Dependence dependence, Indicator form) {
        if (dependence == Dependence.CORRELATED) {
            return form.process() == WearProcess.WIENER
                    && (form.timeScale() == TimeScale.LINEAR || form.noiseClock() == NoiseClock.REAL);
        }
        return !dependence.isCopula()
                || (!form.measurementError() && form.resolution().isEmpty());
    }

    /** An error of 0 is the form without one, which would only fill the short list twice. */
    private static boolean hasIdleGauge(Fit fit) {
        return form(fit).measurementError() && fit.parameters().get(form(fit).name() + ".error_sd") == 0;
    }

    private static boolean hasEffect(Fit fit) {
        return fit.model().unitEffect() != UnitEffect.NONE;
    }

    private static Indicator form(Fit alone) {
        return alone.model().indicators().get(0);
    }

    private static DegradationModel with(
            DegradationModel given, List<Indicator> indicators, UnitEffect effect, Dependence dependence) {
        return given.toBuilder()
                .indicators(indicators)
                .unitEffect(effect)
                .dependence(dependence)
                .build();
    }
}
