package dev.wearpath.internal.copula;

import dev.wearpath.internal.numeric.Normal;
import dev.wearpath.internal.numeric.RandomStream;

/** The normal law. */
record Gaussian() implements Spherical {
    @Override
    public double logCdf(double x) {
        return Normal.logCdf(x);
    }

    @Override
    public double lowerQuantile(double logShare) {
        return Normal.quantileOfLog(logShare);
    }

    @Override
    public double logDensity(int dimension, double square) {
        return -square / 2 - dimension * Normal.LOG_ROOT_TWO_PI;
    }

    @Override
    public double weight(int dimension, double square) {
        return 1;
    }

    @Override
    public double logBeyond(double square) {
        return -square / 2;
    }

    @Override
    public Spherical givenOne() {
        return this;
    }

    @Override
    public double scaleGiven(double x) {
        return 1;
    }

    @Override
    public double inverseDf() {
        return 0;
    }

    @Override
    public double divisor(double share) {
        return 1;
    }

    @Override
    public double divisor(RandomStream draws) {
        return 1;
    }
}
