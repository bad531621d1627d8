package dev.wearpath.internal.copula;

import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.internal.numeric.Tails;

/** Gumbel's (1960) family: ψ(t) = exp(−t^(1/θ)). */
final class Gumbel implements Generator {
    private final double theta;

    /** By order k, the polynomial in t^(1/θ) that is tᵏ|ψ⁽ᵏ⁾|/ψ. */
    private final double[][] polynomials;

    Gumbel(double theta, int dimension) {
        this.theta = theta;
        polynomials = new double[dimension + 2][dimension + 2];
        polynomials[0][0] = 1;
        for (int k = 0; k <= dimension; k++) {
            for (int j = 1; j <= k + 1; j++) {
                polynomials[k + 1][j] = (polynomials[k][j - 1] + (k * theta - j) * polynomials[k][j]) / theta;
            }
        }
    }

    @Override
    public double logInverse(Tails u) {
        return theta * LogForms.logMinusLog(u);
    }

    @Override
    public double logSlope(Tails u) {
        return Math.log(theta) + (theta - 1) * LogForms.logMinusLog(u) - u.logF();
    }

    @Override
    public double logSlopeByLogit(Tails u) {
        return -(theta - 1) * Math.exp(u.logR() - LogForms.logMinusLog(u)) - Math.exp(u.logR());
    }

    @Override
    public Tails value(double logT) {
        return LogForms.expMinus(logT / theta);
    }

    @Override
    public double logDerivative(int order, double logT) {
        return LogForms.logPolynomial(polynomials[order], logT / theta) - order * logT - Math.exp(logT / theta);
    }

    /** A positive stable draw, by Kanter's (1975) formula. */
    @Override
    public double logFrailty(RandomStream draws) {
        if (theta == 1) {
            return 0;
        }
        double angle = Math.PI * draws.positiveUniform();
        return Math.log(Math.sin(angle / theta))
                - theta * Math.log(Math.sin(angle))
                + (theta - 1) * (Math.log(Math.sin(angle * (theta - 1) / theta)) - draws.logExponential());
    }
}
