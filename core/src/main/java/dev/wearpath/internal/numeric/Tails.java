package dev.wearpath.internal.numeric;

/** The logs of a distribution function F and of R = 1 − F at one point, each with its own digits. */
public record Tails(double logF, double logR) {
    public static final Tails NONE_FAILED = new Tails(Double.NEGATIVE_INFINITY, 0);
    public static final Tails ALL_FAILED = new Tails(0, Double.NEGATIVE_INFINITY);

    /** From ln F, where F is not close to 1. */
    public static Tails ofLogF(double logF) {
        return new Tails(Math.min(0, logF), Logs.complement(logF));
    }

    /** From ln R, where R is not close to 1. */
    public static Tails ofLogR(double logR) {
        return new Tails(Logs.complement(logR), Math.min(0, logR));
    }

    /** Those of the first of two independent failures. */
    public Tails inSeriesWith(Tails other) {
        double both = logR + other.logR;
        return both < -1 ? ofLogR(both) : new Tails(Logs.add(logF, logR + other.logF), both);
    }

    /** With F and R exchanged. */
    public Tails swapped() {
        return new Tails(logR, logF);
    }

    public double logitF() {
        return logF - logR;
    }
}
