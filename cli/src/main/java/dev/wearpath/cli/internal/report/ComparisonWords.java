package dev.wearpath.cli.internal.report;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.NoiseClock;
import dev.wearpath.model.TimeScale;
import dev.wearpath.model.UnitEffect;
import dev.wearpath.selection.Ranking;
import dev.wearpath.selection.Ranking.Candidate;
import dev.wearpath.selection.Ranking.Spread;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a comparison says to people, the same in the terminal and in the report. */
public record ComparisonWords(Ranking ranking, List<Target> targets, Units units) {
    /** The caption of the models' forms. */
    public static final String LEGEND = "The models (q is the variance_power)";

    private static final int SHOWN = 8;
    private static final double SIX_NINES = 0.999999;

    /** The best few, and the study's own. */
    public List<Candidate> shown() {
        return Stream.concat(ranking.models().stream().limit(SHOWN), ranking.own().stream())
                .distinct()
                .toList();
    }

    /** The caption of their scores. */
    public String title() {
        int all = ranking.models().size();
        return shown().size() == all
                ? "Models by AIC, with life in normal use"
                : shown().size() + " of " + all + " models by AIC, with life in normal use (--json and --out give all)";
    }

    /** A model's rank, marked if it is the study's own. */
    public String label(Candidate model) {
        return rank(model) + (model.own() ? " (study)" : "");
    }

    private int rank(Candidate model) {
        return ranking.models().indexOf(model) + 1;
    }

    /** A model on one line. */
    public static String form(DegradationModel model) {
        return String.join("; ", parts(model));
    }

    /** The same, or a line for each part if that would be long. */
    public static List<String> lines(DegradationModel model) {
        return form(model).length() <= 84 ? List.of(form(model)) : parts(model);
    }

    private static List<String> parts(DegradationModel model) {
        List<String> parts = new ArrayList<>();
        model.indicators().forEach(indicator -> parts.add(indicator.name() + ": " + form(model, indicator)));
        if (!ties(model).isEmpty()) {
            parts.add(ties(model));
        }
        return parts;
    }

    static String form(DegradationModel model, Indicator indicator) {
        boolean realClock = indicator.timeScale() != TimeScale.LINEAR && indicator.noiseClock() == NoiseClock.REAL;
        return Words.key(indicator.process()) + ", " + Words.key(indicator.timeScale()) + " time"
                + (realClock ? ", real noise clock" : "")
                + (model.stresses().isEmpty() ? "" : ", q " + Words.number(indicator.variancePower()))
                + (indicator.measurementError() ? ", measurement error" : "");
    }

    /** The unit effect and the dependence; empty if it has neither. */
    static String ties(DegradationModel model) {
        List<String> ties = new ArrayList<>();
        if (model.unitEffect() != UnitEffect.NONE) {
            ties.add((model.indicators().size() == 1 ? "" : Words.key(model.unitEffect()) + " ") + "unit effect");
        }
        if (model.dependence() != Dependence.INDEPENDENT) {
            ties.add(Words.key(model.dependence()) + (model.dependence().isCopula() ? " copula" : " noise"));
        }
        return String.join(", ", ties);
    }

    /** On a model's fit and on its life. */
    public static List<String> notes(Candidate model) {
        return Stream.concat(model.fit().notes().stream(), model.life().notes().stream())
                .distinct()
                .toList();
    }

    /** Those of the best model and the study's own, and why any other that is shown has no life. */
    public List<String> modelNotes() {
        Map<String, List<String>> ranks = new LinkedHashMap<>();
        List<Candidate> noted = shown().stream()
                .filter(model ->
                        model.own() || rank(model) == 1 || model.life().rows().isEmpty())
                .toList();
        for (Candidate model : noted) {
            notes(model)
                    .forEach(note -> ranks.computeIfAbsent(note, key -> new ArrayList<>())
                            .add("" + rank(model)));
        }
        return ranks.entrySet().stream()
                .map(note ->
                        ranking.models().stream().allMatch(model -> notes(model).contains(note.getKey()))
                                ? note.getKey()
                                : (note.getValue().size() == 1 ? "Model " : "Models ") + Phrases.list(note.getValue())
                                        + ": " + note.getKey())
                .toList();
    }

    /** The best model, the study's own, and whether the choice matters. */
    public List<String> findings() {
        return List.of(
                "The best of " + Words.counted(ranking.models().size(), "model") + ":\n  "
                        + String.join("\n  ", parts(ranking.best().fit().model())),
                standing(),
                agreement());
    }

    String standing() {
        Optional<Candidate> own = ranking.own();
        String best = life(ranking.best());
        if (own.isEmpty()) {
            return "The best gives " + best + ". The study's own model could not be fitted.";
        }
        if (rank(own.get()) == 1) {
            return "The study's own model is the best. It gives " + best + ".";
        }
        return "The best gives " + best + ". The study's own model ranks " + rank(own.get())
                + ", with an AIC higher by "
                + Numbers.fixed(own.get().aic() - ranking.best().aic(), 1) + ", and gives " + life(own.get()) + ".";
    }

    List<Spread> disagreements() {
        return targets.stream()
                .flatMap(target -> ranking.spread(target).stream())
                .filter(Spread::isWide)
                .toList();
    }

    String agreement() {
        List<Candidate> close = ranking.close();
        if (close.size() == 1) {
            return "No other model comes within " + Ranking.CLOSE + " of the best AIC.";
        }
        String those = "The " + close.size() + " models within " + Ranking.CLOSE + " of the best AIC";
        if (!disagreements().isEmpty()) {
            return those + " disagree on life: "
                    + Phrases.list(disagreements().stream().map(this::range).toList())
                    + ". These data can't tell the models apart, so choose by what is known of the wear, or plan for the worst.";
        }
        if (close.stream().anyMatch(model -> model.life().rows().isEmpty())) {
            return those + " can't all be compared on life, because some have none.";
        }
        return those + " agree on life: "
                + range(ranking.spread(Targets.lead(targets)).orElseThrow()) + ".";
    }

    private String range(Spread spread) {
        Target target = spread.target();
        String least = number(target, spread.least());
        return least.equals(number(target, spread.greatest()))
                ? target.name() + " is " + withUnit(target, spread.least())
                : target.name() + " runs from " + least + " to "
                        + (Targets.isProbability(target) && spread.least() < SIX_NINES
                                ? brief(target, spread.greatest())
                                : withUnit(target, spread.greatest()));
    }

    private String life(Candidate model) {
        Target lead = Targets.lead(targets);
        return model.value(lead).isEmpty()
                ? "no " + lead.name()
                : lead.name() + " = " + withUnit(lead, model.value(lead).getAsDouble());
    }

    private String withUnit(Target target, double value) {
        return Double.isFinite(value) ? units.value(target, value) : number(target, value);
    }

    private static String number(Target target, double value) {
        return Double.isInfinite(value) ? "infinity" : Targets.format(target).apply(value);
    }

    /** Without the nines past the sixth, on which no two models agree. */
    static String brief(Target target, double value) {
        return Targets.isProbability(target) && value > SIX_NINES ? ">" + SIX_NINES : number(target, value);
    }
}
