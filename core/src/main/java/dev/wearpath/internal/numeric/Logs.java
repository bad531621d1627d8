package dev.wearpath.internal.numeric;

/** Arithmetic on numbers that are held as their logs. */
public final class Logs {
    private static final double LOG_HALF = Math.log(0.5);

    private Logs() {}

    /** ln(eᵃ + eᵇ). */
    public static double add(double a, double b) {
        double larger = Math.max(a, b);
        return Double.isInfinite(larger) ? larger : larger + Math.log1p(Math.exp(Math.min(a, b) - larger));
    }

    /** ln(1 − eᵃ); an a that rounding has put above 0 counts as 0. */
    public static double complement(double a) {
        return a > LOG_HALF ? Math.log(-Math.expm1(Math.min(a, 0))) : Math.log1p(-Math.exp(a));
    }
}
