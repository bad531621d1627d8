package dev.wearpath.signals;

import dev.wearpath.InvalidInputException;
import java.util.Arrays;

/** Checks and sizes of a row of numbers. */
final class Samples {
    private static final int MIN_SAMPLES = 32;

    /** The features take up to 200 bytes for each. */
    private static final int MAX_SAMPLES = 2_000_000;

    private Samples() {}

    static void checkRecord(double[] samples) {
        if (samples.length < MIN_SAMPLES) {
            throw new InvalidInputException(
                    "",
                    "The record is too short: it has " + samples.length + " samples.",
                    "Give at least " + MIN_SAMPLES + ".");
        }
        if (samples.length > MAX_SAMPLES) {
            throw new InvalidInputException(
                    "",
                    "The record has " + samples.length + " samples, past the limit of " + MAX_SAMPLES + ".",
                    "Give a shorter stretch of it.");
        }
        boolean varies = false;
        for (int i = 0; i < samples.length; i++) {
            if (!Double.isFinite(samples[i])) {
                throw new InvalidInputException(
                        "", "Sample " + (i + 1) + " is not a finite number.", "Correct it, or leave the record out.");
            }
            varies |= samples[i] != samples[0];
        }
        if (!varies) {
            throw new InvalidInputException(
                    "", "The record is constant.", "Check the sensor and the column, or leave the record out.");
        }
    }

    static double peak(double[] values) {
        double peak = 0;
        for (double value : values) {
            peak = Math.max(peak, Math.abs(value));
        }
        return peak;
    }

    /** A power of two near the peak. Dividing by it is exact, and keeps fourth powers in range. */
    static double unit(double[] values) {
        return Math.scalb(1.0, Math.max(Double.MIN_EXPONENT, Math.getExponent(peak(values))));
    }

    static double[] scaled(double[] values, double factor) {
        double[] scaled = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            scaled[i] = values[i] * factor;
        }
        return scaled;
    }

    static double energy(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }

    static double[] magnitudes(double[] values) {
        double[] magnitudes = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            magnitudes[i] = Math.abs(values[i]);
        }
        return magnitudes;
    }

    static double medianMagnitude(double[] values) {
        double[] sorted = magnitudes(values);
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
