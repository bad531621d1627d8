package dev.wearpath;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** How numbers and choices are spelt in the names of targets, in study files and in messages. */
public final class Words {
    private Words() {}

    /** A number as a person would type it: 365, not 365.0. */
    public static String number(double value) {
        return number(value, 12);
    }

    /** The same, rounded to so many significant digits. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        return size == 0 || (size >= 1e-6 && size < 1e15)
                ? rounded.toPlainString()
                : rounded.toString().toLowerCase(Locale.ROOT);
    }

    /** A whole number with its thousands set off: 40,000. */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** 1 unit; 9 units. */
    public static String counted(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A confidence level or a quantile's share, which was set and not measured: 95%. */
    public static String nominal(double share) {
        return number(100 * share) + "%";
    }

    /** A choice as the study file spells it: {@code inverse-gaussian}. */
    public static String key(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
