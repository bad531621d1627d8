package dev.wearpath.model;

/** The law of an indicator's independent increments. */
public enum WearProcess {
    /** Normal increments: wear may fall back. */
    WIENER
}
