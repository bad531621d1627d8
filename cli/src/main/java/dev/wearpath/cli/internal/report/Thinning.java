package dev.wearpath.cli.internal.report;

import java.util.List;
import java.util.stream.IntStream;

/** Keeps a report small by drawing part of the data. Whoever thins says so in the caption. */
final class Thinning {
    private Thinning() {}

    /** At most so many (two or more) of the items, evenly spaced, with the first and the last. */
    static <T> List<T> evenly(List<T> items, int most) {
        if (items.size() <= most) {
            return items;
        }
        return IntStream.range(0, most)
                .mapToObj(i -> items.get((int) ((long) i * (items.size() - 1) / (most - 1))))
                .toList();
    }
}
