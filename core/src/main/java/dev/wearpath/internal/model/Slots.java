package dev.wearpath.internal.model;

import dev.wearpath.model.Indicator;
import dev.wearpath.model.NoiseClock;
import java.io.Serializable;

/**
 * Where one indicator's parameters lie in the model's vector. The rate, the coefficients, sigma and the shape follow one
 * another, and together set the moments of its steps.
 *
 * @param shape the exponent or growth of its time scale, or −1
 * @param error its gauge's standard deviation, or −1
 * @param effect which of the model's unit effects scales its rate, or −1
 * @param signedRate whether the rate may be 0 or less, and so is its own working coordinate
 * @param sigmaDomain POSITIVE, or DEVIATION where the gauge's error may explain all the noise
 */
public record Slots(
        Indicator indicator,
        int rate,
        int sigma,
        int shape,
        int error,
        int effect,
        boolean signedRate,
        Domain sigmaDomain)
        implements Serializable {

    public int coefficient(int term) {
        return rate + 1 + term;
    }

    public int coefficients() {
        return sigma - rate - 1;
    }

    /** How many parameters, from the rate on, set the moments. */
    public int momentParameters() {
        return Math.max(sigma, shape) - rate + 1;
    }

    /** Whether the variance grows with time itself while the mean does not. */
    public boolean curvedBoundary() {
        return shape >= 0 && indicator.noiseClock() == NoiseClock.REAL;
    }

    public Clock clock() {
        return Clock.of(indicator.timeScale());
    }

    /** The shape's value in a natural or working vector; 0 if the time scale has none. */
    public double shapeIn(double[] vector) {
        return shape < 0 ? 0 : vector[shape];
    }
}
