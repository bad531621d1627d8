package dev.wearpath.internal.model;

/**
 * The values that a parameter may take, and its working coordinate: the one in which likelihoods are differentiated and
 * maximized.
 */
public enum Domain {
    /** Any number; its own coordinate. */
    REAL("a finite number"),
    /** Worked on as its log. */
    POSITIVE("positive"),
    /** Positive, but its own coordinate, in which its ridge with ln rate is straight. */
    EXPONENT("positive"),
    /** A standard deviation that may be 0. Worked on as the variance, whose score does not vanish there. */
    DEVIATION("0 or more"),
    /** Worked on as its inverse tanh. */
    CORRELATION("between −1 and 1"),
    /** A copula's parameter, with independence on the boundary at 0; its own coordinate. */
    FROM_ZERO("0 or more"),
    /** The same, with independence at 1. */
    FROM_ONE("1 or more"),
    /** Degrees of freedom. Worked on as the inverse, in which the approach to the normal law is smooth. */
    FREEDOM("positive and at most 1000");

    private static final double MOST_FREEDOM = 1000;

    private final String words;

    Domain(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }

    public boolean contains(double value) {
        return Double.isFinite(value)
                && switch (this) {
                    case REAL -> true;
                    case POSITIVE, EXPONENT -> value > 0;
                    case DEVIATION, FROM_ZERO -> value >= 0;
                    case CORRELATION -> Math.abs(value) < 1;
                    case FROM_ONE -> value >= 1;
                    case FREEDOM -> value > 0 && value <= MOST_FREEDOM;
                };
    }

    public double working(double value) {
        return switch (this) {
            case REAL, EXPONENT, FROM_ZERO, FROM_ONE -> value;
            case POSITIVE -> Math.log(value);
            case DEVIATION -> value * value;
            case CORRELATION -> Scale.INVERSE_TANH.of(value);
            case FREEDOM -> 1 / value;
        };
    }

    public double natural(double working) {
        return switch (this) {
            case REAL, EXPONENT, FROM_ZERO, FROM_ONE -> working;
            case POSITIVE -> Math.exp(working);
            case DEVIATION -> Math.sqrt(working);
            case CORRELATION -> Math.tanh(working);
            case FREEDOM -> 1 / working;
        };
    }

    /** The least working value, which an estimate may take; −∞ if there is none. */
    public double floor() {
        return switch (this) {
            case REAL, POSITIVE, EXPONENT, CORRELATION -> Double.NEGATIVE_INFINITY;
            case DEVIATION, FROM_ZERO -> 0;
            case FROM_ONE -> 1;
            case FREEDOM -> 1 / MOST_FREEDOM;
        };
    }

    /** The nearest value of the domain's closure. */
    public double clamp(double value) {
        return this == FROM_ONE ? Math.max(1, value) : value;
    }

    public Scale scale() {
        return switch (this) {
            case REAL -> Scale.IDENTITY;
            case CORRELATION -> Scale.INVERSE_TANH;
            case POSITIVE, EXPONENT, DEVIATION, FROM_ZERO, FROM_ONE, FREEDOM -> Scale.LOG;
        };
    }

    /** The derivative, with respect to the working coordinate, of the value on its {@link #scale()}. */
    public double scaleSlope(double working) {
        return switch (this) {
            case REAL, POSITIVE, CORRELATION -> 1;
            case EXPONENT, FROM_ZERO, FROM_ONE -> 1 / working;
            case DEVIATION -> 0.5 / working;
            case FREEDOM -> -1 / working;
        };
    }
}
