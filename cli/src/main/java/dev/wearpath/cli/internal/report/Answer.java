package dev.wearpath.cli.internal.report;

/**
 * A finding in plain words, for the reader who reads no further.
 *
 * @param topic what it is about, such as "Life in normal use"
 * @param headline the finding in a few words
 * @param detail a sentence or two that bound it
 * @param caution whether the reader should not rely on the result as it stands
 */
record Answer(String topic, String headline, String detail, boolean caution) {}
