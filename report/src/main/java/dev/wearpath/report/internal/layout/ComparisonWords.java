package dev.wearpath.report.internal.layout;

import dev.wearpath.analysis.internal.display.Numbers;
import dev.wearpath.analysis.internal.display.Phrases;
import dev.wearpath.analysis.internal.display.Targets;
import dev.wearpath.analysis.internal.display.Units;
import dev.wearpath.life.Target;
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
record ComparisonWords(Ranking ranking, List<Target> targets, Units units) {
    private static final int SHOWN = 8;
    private static final double SIX_NINES = 0.999999;

    /** The best few, and the study's own. */
    List<Candidate> shown() {
        return Stream.concat(ranking.models().stream().limit(SHOWN), ranking.own().stream())
                .distinct()
                .toList();
    }

    /** The caption of their scores. */
    String title() {
        int all = ranking.models().size();
        return shown().size() == all
                ? "Models by AIC, with life in normal use"
                : shown().size() + " of " + all + " models by AIC, with life in normal use (--json and --out give all)";
    }

    /** A model's rank, marked if it is the study's own. */
    String label(Candidate model) {
        return rank(model) + (model.own() ? " (study)" : "");
    }

    private int rank(Candidate model) {
        return ranking.models().indexOf(model) + 1;
    }

    /** On a model's fit and on its life. */
    static List<String> notes(Candidate model) {
        return Stream.concat(model.fit().notes().stream(), model.life().notes().stream())
                .distinct()
                .toList();
    }

    /** Those of the best model and the study's own, and why any other that is shown has no life. */
    List<String> modelNotes() {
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
