package dev.wearpath.cli.internal.output;

import dev.wearpath.Words;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** One value in a result. Programs get it in full, and people as {@link #text()}. */
public sealed interface Cell {
    /** No value. */
    Cell MISSING = new Missing();

    /** The value as people read it. */
    String text();

    /** Words. */
    static Cell of(String text) {
        return new Text(text);
    }

    /** A count. */
    static Cell count(long value) {
        return new Count(value);
    }

    /** A measured number, if there is one. */
    static Cell number(@Nullable Double value) {
        return value == null ? MISSING : new Real(value, Numbers::of);
    }

    /** A measured number, if there is one. */
    static Cell number(OptionalDouble value) {
        return value.isPresent() ? number(value.getAsDouble()) : MISSING;
    }

    /** A probability, which keeps its digits near 1. */
    static Cell probability(@Nullable Double value) {
        return value == null ? MISSING : new Real(value, Numbers::probability);
    }

    /** A number that was set and not measured. */
    static Cell exact(double value) {
        return new Real(value, Numbers::exact);
    }

    /** A number that people see with its standard error. */
    static Cell withError(double value, double error) {
        return new Real(value, number -> Numbers.withError(number, error));
    }

    /** Words. */
    record Text(String text) implements Cell {}

    /** Yes or no, as the study file spells it. */
    record Flag(boolean value) implements Cell {
        @Override
        public String text() {
            return String.valueOf(value);
        }
    }

    /** A whole number. */
    record Count(long value) implements Cell {
        @Override
        public String text() {
            return Words.count(value);
        }
    }

    /** A real number. Programs get no value for one that is infinite or undefined. */
    record Real(double value, DoubleFunction<String> format) implements Cell {
        @Override
        public String text() {
            return format.apply(value);
        }
    }

    /** No value. */
    record Missing() implements Cell {
        @Override
        public String text() {
            return Numbers.UNDEFINED;
        }
    }
}
