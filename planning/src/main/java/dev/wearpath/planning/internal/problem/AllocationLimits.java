package dev.wearpath.planning.internal.problem;

/** How units may be allocated: so many in all, over at most so many levels, with at least so many at each. */
public record AllocationLimits(int units, int levels, int minUnits) {
    public static final int MAX_UNITS = 1_000_000_000;

    /** The most levels that the chambers and the units both allow. */
    public int mostLevels() {
        return Math.min(levels, units / minUnits);
    }

    /** Whole units for each of some positive weights: the least at each, and the rest in proportion. */
    public int[] share(double[] weights) {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        int spare = units - minUnits * weights.length;
        int[] shares = new int[weights.length];
        double running = 0;
        int given = 0;
        for (int i = 0; i < weights.length; i++) {
            running += weights[i];
            int upTo = (int) Math.round(spare * (running / sum));
            shares[i] = minUnits + upTo - given;
            given = upTo;
        }
        return shares;
    }
}
