package dev.wearpath.part;

/**
 * The values that a parameter may take, and its working coordinate: the one in which likelihoods are differentiated and
 * maximized.
 */
public enum Domain {
    /** Any number; its own coordinate. */
    REAL("a finite number", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),

    /** Worked on as its log. */
    POSITIVE("positive", 0, Double.POSITIVE_INFINITY),

    /** A positive power; its own coordinate, in which its ridge with ln rate is straight. */
    EXPONENT("positive", 0, Double.POSITIVE_INFINITY),

    /** A standard deviation that may be 0. Worked on as the variance, whose score does not vanish there. */
    DEVIATION("0 or more", 0, Double.POSITIVE_INFINITY),

    /** Worked on as its inverse tanh. */
    CORRELATION("between −1 and 1", -1, 1),

    /** An estimate may lie on the boundary at 0; its own coordinate. */
    FROM_ZERO("0 or more", 0, Double.POSITIVE_INFINITY),

    /** An estimate may lie on the boundary at 1; its own coordinate. */
    FROM_ONE("1 or more", 1, Double.POSITIVE_INFINITY),

    /** Worked on as the inverse, in which the approach to the normal law is smooth. */
    DEGREES_OF_FREEDOM("positive and at most 1000", 0, 1000);

    private final String words;
    private final double lowest;
    private final double highest;

    Domain(String words, double lowest, double highest) {
        this.words = words;
        this.lowest = lowest;
        this.highest = highest;
    }

    /** What a value must be, for messages. */
    public String words() {
        return words;
    }

    /** Its lower end. */
    public double lowest() {
        return lowest;
    }

    /** Its upper end. */
    public double highest() {
        return highest;
    }

    /** Whether a parameter may take a value. */
    public boolean contains(double value) {
        return (value > lowest && value < highest) || isBoundary(value);
    }

    /** Whether a value is an end that a parameter may take. */
    public boolean isBoundary(double value) {
        return Double.isFinite(floor()) && value == natural(floor());
    }

    /** The working coordinate of a value. */
    public double working(double value) {
        return switch (this) {
            case REAL, EXPONENT, FROM_ZERO, FROM_ONE -> value;
            case POSITIVE -> Math.log(value);
            case DEVIATION -> value * value;
            case CORRELATION -> 0.5 * (Math.log1p(value) - Math.log1p(-value));
            case DEGREES_OF_FREEDOM -> 1 / value;
        };
    }

    /** The derivative of {@link #working}. */
    public double workingDerivative(double value) {
        return switch (this) {
            case REAL, EXPONENT, FROM_ZERO, FROM_ONE -> 1;
            case POSITIVE -> 1 / value;
            case DEVIATION -> 2 * value;
            case CORRELATION -> 1 / (1 - value * value);
            case DEGREES_OF_FREEDOM -> -1 / (value * value);
        };
    }

    /** The value that has a working coordinate. */
    public double natural(double working) {
        return switch (this) {
            case REAL, EXPONENT, FROM_ZERO, FROM_ONE -> working;
            case POSITIVE -> Math.exp(working);
            case DEVIATION -> Math.sqrt(working);
            case CORRELATION -> Math.tanh(working);
            case DEGREES_OF_FREEDOM -> 1 / working;
        };
    }

    /** The working coordinate of its boundary, which is the least; −∞ if it has none. */
    public double floor() {
        return switch (this) {
            case REAL, POSITIVE, EXPONENT, CORRELATION -> Double.NEGATIVE_INFINITY;
            case DEVIATION, FROM_ZERO, FROM_ONE -> lowest;
            case DEGREES_OF_FREEDOM -> 1 / highest;
        };
    }
}
