package dev.wearpath.internal.model;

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
}
