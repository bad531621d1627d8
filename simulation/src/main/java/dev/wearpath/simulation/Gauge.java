package dev.wearpath.simulation;

import dev.wearpath.model.Indicator;

/** What is read of an indicator's true wear. */
record Gauge(double start, int direction) {
    static Gauge of(Indicator indicator) {
        return new Gauge(indicator.start().orElse(0), indicator.direction());
    }

    /** Turns a path of wear into readings, in place. */
    void read(double[] path) {
        for (int k = 0; k < path.length; k++) {
            path[k] = start + direction * path[k];
        }
    }
}
