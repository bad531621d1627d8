package dev.wearpath.internal.copula;

/** The random numbers that a sampler needs, which core cannot make. */
public interface Draws {
    /** Strictly between 0 and 1. */
    double uniform();

    double normal();

    /** Of scale 1, and a shape of 1 or more. */
    double gamma(double shape);

    /** The log of a gamma draw of any shape; the draw itself underflows when the shape is small. */
    default double logGamma(double shape) {
        return shape >= 1 ? Math.log(gamma(shape)) : Math.log(gamma(shape + 1)) + Math.log(uniform()) / shape;
    }

    /** The log of a standard exponential draw. */
    default double logExponential() {
        return Math.log(-Math.log(uniform()));
    }
}
