package dev.wearpath.cli.internal.report;

import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.internal.Words;
import java.util.List;

/** Numbers and lists as they stand in a sentence, with fewer digits than in a table. */
final class Phrases {
    /** Stands in a table for what is undefined. */
    static final String NONE = "–";

    private Phrases() {}

    /** A measured number. */
    static String rough(double value) {
        return Numbers.of(value, 3);
    }

    /** A stress level or a time that was set, or that a search found. */
    static String setting(double value) {
        return Words.number(value, 6);
    }

    /** A confidence level or a quantile's share: 95%. */
    static String nominal(double share) {
        return Words.number(100 * share) + "%";
    }

    /** A probability as a percentage. Near 1 it keeps two digits of its distance from 1, so as not to read as certainty. */
    static String chance(double share) {
        if (share > 1 - 1e-8) {
            return "over 99.999999%";
        }
        if (share < 1e-8) {
            return "under 0.000001%";
        }
        return share > 0.99
                ? Numbers.percent(share, (int) Math.ceil(-Math.log10(1 - share)) - 1)
                : Numbers.of(100 * share, share < 0.1 ? 2 : 3) + "%";
    }

    /** 1 unit; 9 units. */
    static String count(long count, String noun) {
        return Numbers.count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** a, b and c. */
    static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
