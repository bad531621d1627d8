package dev.wearpath.analysis.internal.display;

import java.util.List;
import java.util.stream.IntStream;

/** Keeps a report small by drawing part of the data. Whoever thins says so in the caption. */
public final class Thinning {
    private Thinning() {}

    /** At most so many (two or more) of the items, evenly spaced, with the first and the last. */
    public static <T> List<T> evenly(List<T> items, int most) {
        return places(items.size(), most).mapToObj(items::get).toList();
    }

    /** Their places among so many. */
    public static IntStream places(int size, int most) {
        return size <= most
                ? IntStream.range(0, size)
                : IntStream.range(0, most).map(i -> (int) ((long) i * (size - 1) / (most - 1)));
    }
}
