package dev.wearpath.internal.copula;

import dev.wearpath.internal.numeric.Logs;
import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.internal.numeric.Tails;

/** Clayton's (1978) family: ψ(t) = (1 + θt)^(−1/θ), which is e⁻ᵗ at θ = 0. */
record Clayton(double theta) implements Generator {
    @Override
    public double logInverse(Tails u) {
        return u.logF() == Double.NEGATIVE_INFINITY
                ? Double.POSITIVE_INFINITY
                : LogForms.logMinusLog(u) + LogForms.logGrowth(-theta * u.logF());
    }

    @Override
    public double logSlope(Tails u) {
        return -(1 + theta) * u.logF();
    }

    @Override
    public double logSlopeByLogit(Tails u) {
        return -(1 + theta) * Math.exp(u.logR());
    }

    @Override
    public Tails value(double logT) {
        return LogForms.expMinus(logExponent(logT));
    }

    /** ln(−ln ψ). */
    private double logExponent(double logT) {
        double log = Math.log(theta) + logT;
        return theta == 0 || log < -37 ? logT : Math.log(Logs.add(0, log) / theta);
    }

    @Override
    public double logDerivative(int order, double logT) {
        double sum = -(1 + order * theta) * Math.exp(logExponent(logT));
        for (int i = 1; i < order; i++) {
            sum += Logs.log1p(i * theta);
        }
        return sum;
    }

    @Override
    public double logFrailty(RandomStream draws) {
        return theta < 1e-30 ? 0 : Math.log(theta) + draws.logGamma(1 / theta);
    }
}
