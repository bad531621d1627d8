package dev.wearpath.part;

/**
 * A monotone function of the readings, on whose scale the process runs. It is applied to the start and the limit too.
 * The likelihood includes its Jacobian, so AICs compare across transforms (Box and Cox, 1964).
 */
public interface ResponseTransform extends Part {
    /** The transformed reading; not finite for a reading that it does not take. */
    double apply(double reading);

    /** The reading that has a transformed value; NaN if none has. */
    double inverse(double transformed);

    /** The derivative of {@link #apply}; by default, a central difference. */
    default double derivative(double reading) {
        double step = 1e-5 * (reading == 0 ? 1 : Math.abs(reading));
        return (apply(reading + step) - apply(reading - step)) / (2 * step);
    }

    /** This transform at given values of its own {@link #parameters}. One that has any must override it. */
    default ResponseTransform with(double... values) {
        return this;
    }
}
