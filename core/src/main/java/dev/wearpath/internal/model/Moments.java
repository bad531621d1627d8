package dev.wearpath.internal.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The mean and variance of each step of one indicator's wear at β = 1, with their derivatives in working coordinates.
 * Stress laws, time scales and cumulative exposure meet here, so a process needs to know none of them. Not thread-safe;
 * {@link #compute} allocates nothing.
 */
public final class Moments {
    public final double[] mean;
    public final double[] variance;
    /** By parameter, counted from the indicator's rate, and by step. */
    public final double[][] meanSlope;

    public final double[][] varianceSlope;

    private final Slots slots;
    private final Steps steps;
    private final Clock clock;
    private final int sigma;
    private final int shape;
    // Derivatives of the exposure AF·Λ(τ) so far, and of the equivalent time τ.
    private final double[] exposureSlope;
    private final double[] shiftSlope;

    public Moments(Slots slots, Steps steps) {
        this.slots = slots;
        this.steps = steps;
        int parameters = slots.momentParameters();
        clock = slots.clock();
        sigma = slots.sigma() - slots.rate();
        shape = slots.shape() < 0 ? -1 : slots.shape() - slots.rate();
        mean = new double[steps.size()];
        variance = new double[steps.size()];
        meanSlope = new double[parameters][steps.size()];
        varianceSlope = new double[parameters][steps.size()];
        exposureSlope = new double[parameters];
        shiftSlope = new double[parameters];
    }

    public Slots slots() {
        return slots;
    }

    public Steps steps() {
        return steps;
    }

    /** Fills the arrays. Where the parameters have no meaning they hold NaN or infinities. */
    public void compute(double[] working) {
        double gamma = slots.shapeIn(working);
        double rate = slots.signedRate() ? working[slots.rate()] : Math.exp(working[slots.rate()]);
        boolean logSigma = slots.sigmaDomain() == Domain.POSITIVE;
        double noise = logSigma ? Math.exp(2 * working[slots.sigma()]) : working[slots.sigma()];
        double power = slots.indicator().variancePower();
        boolean realClock = slots.curvedBoundary();
        Arrays.fill(exposureSlope, 0);
        Arrays.fill(shiftSlope, 0);
        @Nullable Acceleration level = null;
        double factor = 1;
        double noiseFactor = 1;
        double exposure = 0;
        double shift = 0;
        double before = 0;
        int open = -1;
        for (int s = 0; s < steps.segments; s++) {
            Acceleration next = steps.segmentLevel[s];
            if (!next.equals(level)) {
                level = next;
                double logFactor = next.log(working, slots);
                factor = Math.exp(logFactor);
                noiseFactor = power == 0 ? 1 : Math.exp(power * logFactor);
                shift = s == 0 ? 0 : equivalentTime(exposure, factor, next, gamma) - before;
            }
            double end = steps.segmentEnd[s];
            double time = end + shift;
            double reading = clock.at(time, gamma);
            double gain = factor * reading - exposure;
            exposure = factor * reading;
            double pace = shift == 0 && s == 0 ? 0 : factor * clock.speed(time, reading, gamma);
            int k = steps.segmentStep[s];
            if (k > open) {
                open = k;
                clear(k);
            }
            double noisePerExposure = realClock ? 0 : noise * noiseFactor / factor;
            double ticks = noiseFactor * (realClock ? end - before : gain / factor);
            double spread = noise * ticks;
            for (int p = 1; p < exposureSlope.length; p++) {
                if (p == sigma) {
                    continue;
                }
                double x = p == shape ? 0 : next.covariate(p - 1);
                double slope = pace * shiftSlope[p]
                        + (p == shape ? factor * clock.shapeSlope(time, reading, gamma) : exposure * x);
                double gainSlope = slope - exposureSlope[p];
                exposureSlope[p] = slope;
                if (k >= 0) {
                    meanSlope[p][k] += rate * gainSlope;
                    varianceSlope[p][k] += noisePerExposure * gainSlope + (realClock ? power : power - 1) * spread * x;
                }
            }
            if (k >= 0) {
                mean[k] += rate * gain;
                variance[k] += spread;
                meanSlope[0][k] += slots.signedRate() ? gain : rate * gain;
                varianceSlope[sigma][k] += logSigma ? 2 * spread : ticks;
            }
            before = end;
        }
    }

    /** The time at which the new level's mean path has the exposure so far; it leaves its slopes in shiftSlope. */
    private double equivalentTime(double exposure, double factor, Acceleration level, double gamma) {
        double reading = exposure / factor;
        double time = clock.time(reading, gamma);
        double speed = clock.speed(time, reading, gamma);
        for (int p = 1; p < shiftSlope.length; p++) {
            if (p != sigma) {
                double direct = p == shape ? clock.shapeSlope(time, reading, gamma) : reading * level.covariate(p - 1);
                shiftSlope[p] = (exposureSlope[p] / factor - direct) / speed;
            }
        }
        return time;
    }

    private void clear(int step) {
        mean[step] = 0;
        variance[step] = 0;
        for (int p = 0; p < meanSlope.length; p++) {
            meanSlope[p][step] = 0;
            varianceSlope[p][step] = 0;
        }
    }

    /** Adds to a gradient what follows from a function's derivatives with respect to each mean and variance. */
    public void addGradient(double[] byMean, double[] byVariance, double[] gradient) {
        for (int p = 0; p < meanSlope.length; p++) {
            double[] dm = meanSlope[p];
            double[] dv = varianceSlope[p];
            double sum = 0;
            for (int k = 0; k < dm.length; k++) {
                sum += byMean[k] * dm[k] + byVariance[k] * dv[k];
            }
            gradient[slots.rate() + p] += sum;
        }
    }
}
