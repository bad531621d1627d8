package dev.wearpath.internal.copula;

import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.internal.numeric.Tails;

/** An Archimedean family at one theta: C = ψ(t), where t = Σ φ(u) and φ is the inverse of ψ. */
interface Generator {
    /** ln φ(u). */
    double logInverse(Tails u);

    /** ln |φ′(u)|. */
    double logSlope(Tails u);

    /** The derivative of {@link #logSlope} with respect to logit u. */
    double logSlopeByLogit(Tails u);

    /** ψ(t). */
    Tails value(double logT);

    /** ln |ψ⁽ᵏ⁾(t)|, for an order from 1 to one more than the dimension. */
    double logDerivative(int order, double logT);

    /** −e^logFactor·ψ⁽ᵏ⁺¹⁾(t)/ψ⁽ᵏ⁾(t), given the {@link #logDerivative} of order k. */
    default double derivativeRatio(int order, double logT, double logDerivative, double logFactor) {
        return Math.exp(logDerivative(order + 1, logT) - logDerivative + logFactor);
    }

    /** The log of a draw from the law whose Laplace transform is ψ. */
    double logFrailty(RandomStream draws);

    /** Marshall and Olkin's (1988) method: u = ψ(E/V), for exponentials E and one frailty V. */
    default void sample(RandomStream draws, Tails[] u) {
        double logFrailty = logFrailty(draws);
        for (int j = 0; j < u.length; j++) {
            u[j] = value(draws.logExponential() - logFrailty);
        }
    }
}
