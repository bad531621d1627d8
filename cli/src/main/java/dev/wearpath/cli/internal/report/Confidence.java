package dev.wearpath.cli.internal.report;

import dev.wearpath.Words;

/** The level of some intervals, and the name of their method. */
record Confidence(double level, String method) {
    static final String WALD = "wald";
    static final String CREDIBLE = "credible";

    boolean isCredible() {
        return method.equals(CREDIBLE);
    }

    /** Such as "95% Wald". */
    String label() {
        return Words.nominal(level) + " " + Phrases.name(method);
    }
}
