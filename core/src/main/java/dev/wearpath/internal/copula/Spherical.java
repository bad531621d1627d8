package dev.wearpath.internal.copula;

import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.internal.numeric.Tails;

/** A family of laws that is normal given a random scale: all that sets an elliptical copula apart. */
interface Spherical {
    /** ln of the distribution function of one variable. */
    double logCdf(double x);

    /** The x ≤ 0 at which {@link #logCdf} has a value. */
    double lowerQuantile(double logShare);

    default double quantile(Tails u) {
        return u.logF() < u.logR() ? lowerQuantile(u.logF()) : -lowerQuantile(u.logR());
    }

    default Tails tails(double x) {
        return x < 0 ? Tails.ofLogF(logCdf(x)) : Tails.ofLogR(logCdf(-x));
    }

    /** The log density of uncorrelated variables with this sum of squares. */
    double logDensity(int dimension, double square);

    /** −2 times the derivative of {@link #logDensity} with respect to the sum of squares. */
    double weight(int dimension, double square);

    /** ln of the chance that the sum of squares of two uncorrelated variables is larger. */
    double logBeyond(double square);

    /** The law of the others, given one. */
    Spherical givenOne();

    /** The scale of the others, given that one is x. */
    double scaleGiven(double x);

    /** 1/df; 0 for the normal law. */
    double inverseDf();

    /** A quantile of the random number by which normal variables are divided. */
    double divisor(double share);

    double divisor(RandomStream draws);
}
