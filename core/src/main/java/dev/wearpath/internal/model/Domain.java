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
    DEVIATION("0 or more");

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
                    case DEVIATION -> value >= 0;
                };
    }

    public double working(double value) {
        return switch (this) {
            case REAL, EXPONENT -> value;
            case POSITIVE -> Math.log(value);
            case DEVIATION -> value * value;
        };
    }

    public double natural(double working) {
        return switch (this) {
            case REAL, EXPONENT -> working;
            case POSITIVE -> Math.exp(working);
            case DEVIATION -> Math.sqrt(working);
        };
    }

    /** The least working value, which an estimate may take; −∞ if there is none. */
    public double floor() {
        return this == DEVIATION ? 0 : Double.NEGATIVE_INFINITY;
    }

    public Scale scale() {
        return this == REAL ? Scale.IDENTITY : Scale.LOG;
    }

    /** The derivative, with respect to the working coordinate, of the value on its {@link #scale()}. */
    public double scaleSlope(double working) {
        return switch (this) {
            case REAL, POSITIVE -> 1;
            case EXPONENT -> 1 / working;
            case DEVIATION -> 0.5 / working;
        };
    }
}
