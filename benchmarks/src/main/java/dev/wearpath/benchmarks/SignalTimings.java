package dev.wearpath.benchmarks;

import dev.wearpath.benchmarks.Results.Goal;
import dev.wearpath.signals.Denoising;
import dev.wearpath.signals.Features;
import java.util.Arrays;
import java.util.Random;

/** The cost of a vibration record, and its growth with the record's length. */
record SignalTimings(Results results, Stopwatch watch) {
    private static final int SHORT = 2_560;
    private static final int LONG = 1_000_000;
    private static final double RATE = 25_600;

    void records() {
        double small = milliseconds(SHORT);
        double growth = LONG * Math.log(LONG) / (SHORT * Math.log(SHORT));
        results.row("Signals, 2,560 points", "ms", small, "Allowance", 10, Goal.atMost(1));
        results.row("Signals, a million points", "ms", milliseconds(LONG), "n log n", small * growth, Goal.atMost(1));
        results.note("A record is a simulated tone in noise, denoised and reduced to ten features on one thread."
                + " The long one is allowed the short one's time, scaled by n log n.");
    }

    private double milliseconds(int length) {
        Random random = new Random(1);
        double[] samples = new double[length];
        Arrays.setAll(samples, i -> Math.sin(2 * Math.PI * 3_100 * i / RATE) + random.nextGaussian());
        return 1e3 * watch.time(seed -> Features.of(Denoising.of(samples), RATE));
    }
}
