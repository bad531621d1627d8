package dev.wearpath.tables;

import dev.wearpath.Words;
import java.util.List;
import java.util.stream.Collectors;

/** How messages quote a table. */
final class Excerpts {
    private static final int NAMED = 12;
    private static final int QUOTED = 60;

    private Excerpts() {}

    /** A cell in quotation marks, short and on one line. */
    static String quoted(String text) {
        return "'" + clipped(text) + "'";
    }

    /** All of a short list; of a long one both ends, since what doesn't belong is mostly there. */
    static String some(List<String> items) {
        return some(items, NAMED);
    }

    static String some(List<String> items, int most) {
        int size = items.size();
        return size <= most
                ? items.stream().map(Excerpts::clipped).collect(Collectors.joining(", "))
                : some(items.subList(0, most / 2), most) + ", ... " + some(items.subList(size - most / 2, size), most)
                        + " (" + Words.count(size) + " in all)";
    }

    private static String clipped(String text) {
        return (text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text).replaceAll("\\p{Cc}", " ");
    }
}
