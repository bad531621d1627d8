package dev.wearpath.internal.parts;

import dev.wearpath.part.Domain;

/** The unbounded scale on which a quantity's estimate is taken to be normal. */
public enum Scale {
    IDENTITY,
    LOG,
    LOGIT,
    INVERSE_TANH;

    public double of(double natural) {
        return switch (this) {
            case IDENTITY -> natural;
            case LOG -> Math.log(natural);
            case LOGIT -> Math.log(natural) - Math.log1p(-natural);
            case INVERSE_TANH -> 0.5 * (Math.log1p(natural) - Math.log1p(-natural));
        };
    }

    public double natural(double scaled) {
        return switch (this) {
            case IDENTITY -> scaled;
            case LOG -> Math.exp(scaled);
            case LOGIT -> 1 / (1 + Math.exp(-scaled));
            case INVERSE_TANH -> Math.tanh(scaled);
        };
    }

    /** The derivative of {@link #natural}. */
    public double slope(double scaled) {
        return switch (this) {
            case IDENTITY -> 1;
            case LOG -> Math.exp(scaled);
            case LOGIT -> natural(scaled) * natural(-scaled);
            case INVERSE_TANH -> Math.pow(Math.cosh(scaled), -2);
        };
    }

    public static Scale of(Domain domain) {
        return domain == Domain.REAL ? IDENTITY : domain == Domain.CORRELATION ? INVERSE_TANH : LOG;
    }

    /** The derivative, with respect to a parameter's working coordinate, of its value on its scale. */
    public static double perWorking(Domain domain, double working) {
        return switch (domain) {
            case REAL, POSITIVE, CORRELATION -> 1;
            case EXPONENT, FROM_ZERO, FROM_ONE -> 1 / working;
            case DEVIATION -> 0.5 / working;
            case DEGREES_OF_FREEDOM -> -1 / working;
        };
    }
}
