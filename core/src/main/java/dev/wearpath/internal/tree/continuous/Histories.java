package dev.wearpath.internal.tree.continuous;

/**
 * When a module's events fail, jointly with whether its root fails by the horizon: probabilities, or counts of runs.
 */
public final class Histories {
    /** The equal intervals up to the horizon; the cell after the last means "survives". */
    public static final int INTERVALS = 4;

    /** By event and cell, where the root fails. */
    public final double[][] failing;
    /** By event and cell, where it doesn't. */
    public final double[][] surviving;
    /** The runs whose root fails in each step, the first being time 0. */
    final double[] steps;

    private final double horizon;
    private long runs;
    private long failures;

    Histories(int events, double horizon, int steps) {
        failing = new double[events][INTERVALS + 1];
        surviving = new double[events][INTERVALS + 1];
        this.steps = new double[steps + 1];
        this.horizon = horizon;
    }

    /** Counts a run, from its events' times of failure. */
    void add(double[] times, int root) {
        boolean failed = times[root] <= horizon;
        runs++;
        if (failed) {
            failures++;
            steps[(int) Math.ceil(times[root] / horizon * (steps.length - 1))]++;
        }
        double[][] cells = failed ? failing : surviving;
        for (int e = 0; e < times.length; e++) {
            cells[e][
                    times[e] > horizon ? INTERVALS : Math.min(INTERVALS - 1, (int) (times[e] / horizon * INTERVALS))]++;
        }
    }

    public long runs() {
        return runs;
    }

    public long failures() {
        return failures;
    }

    /** Turns counts into probabilities that agree with the root's. */
    void scaleTo(double unreliability) {
        for (int e = 0; e < failing.length; e++) {
            for (int k = 0; k <= INTERVALS; k++) {
                failing[e][k] *= unreliability / (double) Math.max(1, failures);
                surviving[e][k] *= (1 - unreliability) / (double) Math.max(1, runs - failures);
            }
        }
    }
}
