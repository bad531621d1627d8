package dev.wearpath.report.internal.layout;

import dev.wearpath.Words;
import dev.wearpath.analysis.internal.display.Numbers;
import dev.wearpath.analysis.internal.display.Phrases;
import dev.wearpath.report.internal.document.Block.Answer;
import dev.wearpath.validation.Measure;
import dev.wearpath.validation.Performance;
import dev.wearpath.validation.Performance.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Says in plain words whether a test's intervals hold, under a study's first estimator and interval method. */
final class CoverageVerdict {
    private static final String TOPIC = "Do the intervals hold?";

    /** A study that cannot see a gap in coverage of this size has not shown that there is none. */
    private static final double GAP_THAT_MATTERS = 0.05;

    /** Past this share of simulated tests with no interval, the coverage of the rest may mislead. */
    private static final double MANY_MISSING = 0.05;

    private CoverageVerdict() {}

    /** The verdict on one quantity, in the planned test if there is one. */
    static Answer on(String name, Map<Design, Performance> studies, Predicate<Row> onBoundary) {
        Design design = studies.containsKey(Design.PLANNED) ? Design.PLANNED : Design.GIVEN;
        Performance given = studies.get(Design.GIVEN);
        Performance study = Objects.requireNonNull(studies.get(design));
        Row row = study.row(name);
        Measure coverage = row.coverage();
        String tests = Words.counted(study.replicates(), "simulation") + " of " + design.inSentence;
        if (coverage == null) {
            return new Answer(TOPIC, "There is no interval for " + name, "None of " + tests + " gave one.", true);
        }
        double level = study.level();
        double margin = margin(coverage, level);
        boolean low = coverage.value() < level - margin;
        boolean unclear = !low && margin > GAP_THAT_MATTERS;
        String interval = "the " + Words.nominal(level) + " interval for " + name;
        String headline;
        if (low) {
            headline = (level - coverage.value() < GAP_THAT_MATTERS ? "Not quite: " : "No: ") + interval
                    + " misses too often";
        } else if (unclear) {
            headline = "Too few simulations to tell";
        } else {
            headline =
                    "Yes: " + interval + (coverage.value() > level + margin ? " holds, with room to spare" : " holds");
        }

        List<String> detail = new ArrayList<>();
        Measure yours =
                design == Design.PLANNED && given != null ? given.row(name).coverage() : null;
        detail.add("In " + tests + ", " + percent(coverage) + " of the " + Phrases.name(row.interval())
                + " intervals for " + name + " held the true value" + error(coverage)
                + (yours == null ? "." : "; in your test, " + percent(yours) + " did."));
        long missing = study.replicates() - coverage.count();
        if (missing > 0) {
            detail.add("That leaves out " + Words.count(missing) + " with no interval, of which "
                    + Words.count(row.failed()) + " failed.");
        }
        List<String> others = othersFarShort(study, row, onBoundary);
        if (!others.isEmpty()) {
            detail.add("Coverage is well short for " + Phrases.list(others) + ".");
        }
        boolean caution = low || unclear || missing > MANY_MISSING * study.replicates();
        return new Answer(TOPIC, headline, String.join(" ", detail), caution);
    }

    private static List<String> othersFarShort(Performance study, Row lead, Predicate<Row> onBoundary) {
        List<String> others = new ArrayList<>();
        for (Row row : study.rows()) {
            Measure coverage = row.coverage();
            boolean other = !row.name().equals(lead.name())
                    && !onBoundary.test(row)
                    && row.estimator().equals(lead.estimator())
                    && row.interval().equals(lead.interval());
            if (other
                    && coverage != null
                    && study.level() - coverage.value() > Math.max(GAP_THAT_MATTERS, margin(coverage, study.level()))) {
                others.add(row.name() + " (" + percent(coverage) + ")");
            }
        }
        return others;
    }

    /** Two standard errors at the nominal level: the measure's own is 0 when every interval holds. */
    private static double margin(Measure coverage, double level) {
        return 2 * Math.sqrt(level * (1 - level) / (double) coverage.count());
    }

    private static String error(Measure coverage) {
        Double mcse = coverage.mcse();
        return mcse == null || mcse == 0
                ? ""
                : " (give or take " + Numbers.fixed(200 * mcse, mcse < 5e-4 ? 2 : 1) + " points)";
    }

    private static String percent(Measure coverage) {
        return Numbers.percent(coverage.value(), 1);
    }
}
