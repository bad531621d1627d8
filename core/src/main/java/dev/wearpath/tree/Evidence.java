package dev.wearpath.tree;

/** What is known of a leaf or a gate. */
public sealed interface Evidence {
    /** The event's name. */
    String event();

    /** It failed in this interval, counted from 1. */
    record FailedIn(String event, int interval) implements Evidence {}

    /** It failed by the horizon. */
    record Failed(String event) implements Evidence {}

    /** It survived to the horizon. */
    record Survived(String event) implements Evidence {}
}
