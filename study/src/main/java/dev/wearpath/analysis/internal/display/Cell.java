package dev.wearpath.analysis.internal.display;

import dev.wearpath.Words;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** One value in a table. Programs get it in full, and people as {@link #text()}. */
public record Cell(Kind kind, double value, DoubleFunction<String> format) {
    public static final Cell MISSING = new Cell(Kind.MISSING, Double.NaN, x -> Numbers.UNDEFINED);

    /** Programs get no value for a real number that is infinite or undefined. */
    public enum Kind {
        TEXT,
        FLAG,
        COUNT,
        REAL,
        MISSING
    }

    public boolean isMissing() {
        return kind == Kind.MISSING;
    }

    public String text() {
        return format.apply(value);
    }

    public static Cell of(String text) {
        return new Cell(Kind.TEXT, Double.NaN, x -> text);
    }

    public static Cell optional(@Nullable String text) {
        return text == null ? MISSING : of(text);
    }

    public static Cell of(boolean flag) {
        return new Cell(Kind.FLAG, Double.NaN, x -> String.valueOf(flag));
    }

    public static Cell count(long value) {
        return new Cell(Kind.COUNT, (double) value, x -> Words.count(value));
    }

    public static Cell of(@Nullable Double value, DoubleFunction<String> format) {
        return value == null ? MISSING : new Cell(Kind.REAL, value, format);
    }

    public static Cell of(OptionalDouble value, DoubleFunction<String> format) {
        return value.isPresent() ? new Cell(Kind.REAL, value.getAsDouble(), format) : MISSING;
    }

    /** A measured number, if there is one. */
    public static Cell number(@Nullable Double value) {
        return of(value, Numbers::of);
    }

    public static Cell number(OptionalDouble value) {
        return of(value, Numbers::of);
    }

    /** A number that was set and not measured. */
    public static Cell exact(@Nullable Double value) {
        return of(value, Numbers::exact);
    }

    public static Cell fixed(@Nullable Double value, int places) {
        return of(value, x -> Numbers.fixed(x, places));
    }

    public static Cell withError(double value, double error) {
        return of(value, x -> Numbers.withError(x, error));
    }

    /** Numbers that only people get, such as an interval: set as a number, and not as words. */
    public static Cell figures(String text) {
        return of(Double.NaN, x -> text);
    }
}
