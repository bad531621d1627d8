package dev.wearpath.cli.internal.report;

/**
 * What reproduces a report.
 *
 * @param version Wearpath's version
 * @param seed the seed of all random numbers
 * @param command the command line, with any settings that it changed
 * @param study the text of the study file
 */
public record Provenance(String version, long seed, String command, String study) {}
