package dev.wearpath.internal.tree.continuous;

import dev.wearpath.internal.tree.FailureLaw;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A leaf or a gate, with the numbers of the events that bear on it. */
public final class Event {
    public enum Kind {
        LEAF,
        /** Fails when {@code needed} inputs have: or, and, vote, and the outputs of seq and fdep. */
        COUNT,
        PAND,
        SPARE
    }

    /** Empty for a gate that only groups inputs of another. */
    public final String name;

    public final Kind kind;
    public FailureLaw law = new FailureLaw.Initial(0);

    /** Of a spare gate; with neither, its spares are hot. */
    public boolean cold;

    public boolean warm;
    public int needed = 1;
    public int[] inputs = {};
    /** Events whose failure fails this one. */
    public int[] triggers = {};
    /** Events that must fail before this one ages. */
    int[] awaited = {};
    /** The nearest inputs of spare gates at or above this one. */
    int[] units = {};
    /** The spare gates of which this is an input. */
    public int[] claimants = {};

    public Event(String name, Kind kind) {
        this.name = name;
        this.kind = kind;
    }

    /** The events from which its state follows at once. */
    int[] causes() {
        return union(inputs, triggers);
    }

    Event renumbered(IntUnaryOperator number) {
        Event copy = new Event(name, kind);
        copy.law = law;
        copy.cold = cold;
        copy.warm = warm;
        copy.needed = needed;
        copy.inputs = Arrays.stream(inputs).map(number).toArray();
        copy.triggers = Arrays.stream(triggers).map(number).toArray();
        copy.awaited = Arrays.stream(awaited).map(number).toArray();
        copy.units = Arrays.stream(units).map(number).toArray();
        copy.claimants = Arrays.stream(claimants).map(number).toArray();
        return copy;
    }

    public static int[] union(int[] first, int... second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second))
                .distinct()
                .toArray();
    }
}
