package dev.wearpath.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** A Markdown table, printed as its rows come, and then its notes. */
final class Results {
    /** The range in which a ratio should lie. */
    record Goal(double least, double most, String words) {
        static final Goal NONE = new Goal(0, Double.POSITIVE_INFINITY, "");

        static Goal atLeast(double ratio) {
            return new Goal(ratio, Double.POSITIVE_INFINITY, "at least " + number(ratio));
        }

        static Goal atMost(double ratio) {
            return new Goal(0, ratio, "at most " + number(ratio));
        }
    }

    private final List<String> notes = new ArrayList<>();

    void begin() {
        System.out.println("| Work | Unit | Wearpath | Against | Its figure | Ratio | Target | Met |");
        System.out.println("|---|---|--:|---|--:|--:|---|---|");
    }

    void row(String work, String unit, double ours, String against, double theirs, Goal goal) {
        row(work, unit, ours, against, OptionalDouble.of(theirs), goal);
    }

    void row(String work, String unit, double ours, String against, OptionalDouble theirs, Goal goal) {
        String comparison = "not run | | " + goal.words() + " |";
        if (theirs.isPresent()) {
            double ratio = ours / theirs.getAsDouble();
            String met = ratio >= goal.least() && ratio <= goal.most() ? "yes" : "**no**";
            comparison = String.join(
                    " | ",
                    number(theirs.getAsDouble()),
                    number(ratio),
                    goal.words(),
                    goal.equals(Goal.NONE) ? "" : met);
        }
        System.out.println("| " + String.join(" | ", work, unit, number(ours), against, comparison) + " |");
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    void end() {
        System.out.println();
        notes.forEach(note -> System.out.println("- " + note));
    }

    static String number(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
    }
}
