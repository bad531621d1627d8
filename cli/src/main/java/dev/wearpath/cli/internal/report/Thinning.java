package dev.wearpath.cli.internal.report;

import java.util.List;
import java.util.stream.IntStream;

/** Keeps a report small by drawing part of the data. Whoever thins says so in the caption. */
final class Thinning {
    private Thinning() {}

    /** At most so many (two or more) of the items, evenly spaced, with the first and the last. */
    static <T> List<T> evenly(List<T> items, int most) {
        return places(items.size(), most).mapToObj(items::get).toList();
    }

    /** Their places among so many. */
    static IntStream places(int size, int most) {
        return size <= most
                ? IntStream.range(0, size)
                : IntStream.range(0, most).map(i -> (int) ((long) i * (size - 1) / (most - 1)));
    }
}
