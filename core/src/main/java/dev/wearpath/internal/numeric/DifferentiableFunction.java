package dev.wearpath.internal.numeric;

/** A function with a gradient. */
@FunctionalInterface
public interface DifferentiableFunction {
    /** The value at a point, with the gradient written to the second array; −∞ where it is not defined. */
    double evaluate(double[] point, double[] gradient);
}
