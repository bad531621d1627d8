package dev.wearpath.analysis.result;

/**
 * How some intervals were formed.
 *
 * @param method such as {@code profile}
 */
public record Confidence(double level, String method) {
    /** Whether they are a posterior's. */
    public boolean isCredible() {
        return method.equals("credible");
    }
}
