package dev.wearpath.validation.internal;

import java.util.function.Supplier;

/** A study that can be cut into {@link Blocks}. Through it they reach its setup, which no public method gives. */
public abstract class Divisible {
    final Supplier<Setup> setup;

    protected Divisible(Supplier<Setup> setup) {
        this.setup = setup;
    }
}
