package dev.wearpath.analysis.internal.display;

import dev.wearpath.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleFunction;

/** Numbers as people read them, the same in every locale. */
public final class Numbers {
    /** What stands for a number that is undefined. */
    public static final String UNDEFINED = "-";

    private static final int DIGITS = 4;

    private Numbers() {}

    /** A measured number, to four significant digits. */
    public static String of(double value) {
        return of(value, DIGITS);
    }

    /** A measured number, to so many significant digits; one below a million keeps its whole part. */
    public static String of(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? UNDEFINED : value > 0 ? "infinite" : "-infinite";
        }
        if (value == 0) {
            return "0";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        int exponent = exponent(rounded);
        if (exponent < -4 || exponent > 5) {
            return decimals(rounded.scaleByPowerOfTen(-exponent), digits - 1) + "e" + exponent;
        }
        return decimals(BigDecimal.valueOf(value), Math.max(0, digits - 1 - exponent));
    }

    /** A probability. Near 1 it keeps two digits of its distance from 1, so that 0.99996 does not read as certainty. */
    public static String probability(double value) {
        if (!(value > 0.99 && value <= 1)) {
            return of(value);
        }
        if (1 - value < 1e-12) {
            return ">0.999999999999";
        }
        return decimals(BigDecimal.valueOf(value), Math.max(DIGITS, 1 - exponent(BigDecimal.valueOf(1 - value))));
    }

    /** A number that was set and not measured, such as a stress level, as it would be typed: 105, not 105.0. */
    public static String exact(double value) {
        return Double.isFinite(value) ? Words.number(value) : of(value);
    }

    /** The limits of an interval, of which either may be open: "2 to 5", "2 or more". */
    public static String range(double lower, double upper, DoubleFunction<String> format) {
        if (Double.isFinite(lower)) {
            return format.apply(lower) + (Double.isFinite(upper) ? " to " + format.apply(upper) : " or more");
        }
        return Double.isFinite(upper) ? format.apply(upper) + " or less" : "unbounded";
    }

    /** A number with so many decimals. */
    public static String fixed(double value, int places) {
        return Double.isFinite(value) ? decimals(BigDecimal.valueOf(value), places) : of(value);
    }

    /** A share as a percentage with so many decimals: 94.8%. */
    public static String percent(double share, int places) {
        return Double.isFinite(share) ? decimals(BigDecimal.valueOf(share).movePointRight(2), places) + "%" : of(share);
    }

    /** A value with its standard error, both cut at the error's second digit: 0.9480 ± 0.0050. */
    public static String withError(double value, double error) {
        if (!Double.isFinite(value) || !Double.isFinite(error) || error <= 0) {
            return of(value);
        }
        int places = 1 - exponent(BigDecimal.valueOf(error).round(new MathContext(2)));
        if (places > 6 || Math.max(Math.abs(value), error) >= 1e6) {
            int digits = value == 0 ? 2 : places + 1 + exponent(BigDecimal.valueOf(value));
            return of(value, Math.max(1, Math.min(digits, 12))) + " ± " + of(error, 2);
        }
        return decimals(BigDecimal.valueOf(value), places) + " ± " + decimals(BigDecimal.valueOf(error), places);
    }

    private static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }

    private static String decimals(BigDecimal value, int places) {
        return value.setScale(places, RoundingMode.HALF_UP).toPlainString();
    }
}
