package dev.wearpath.cli.internal.report;

/** What a section is about, in the order of reading: the verdict, what it rests on, and then what to do next. */
enum Topic {
    REQUIREMENT,
    LIFE,
    TREE,
    MODEL,
    CHECKS,
    POSTERIOR,
    SELECTION,
    SIGNALS,
    PLAN,
    SIMULATION
}
