package dev.wearpath.signals;

import java.util.Locale;

/** A number that sums up one vibration record. */
public enum Feature {
    /** The mean sample. */
    MEAN,
    /** The mean squared distance from the mean. */
    VARIANCE,
    /** The largest magnitude over the root mean square. */
    CREST,
    /** The fourth central moment over the squared variance: 3 for normal noise. */
    KURTOSIS,
    /** The root mean square over the mean magnitude. */
    WAVEFORM,
    /** The largest magnitude over the squared mean of the magnitudes' roots. */
    CLEARANCE,
    /** The mean frequency of the power spectrum. */
    FREQUENCY_CENTER,
    /** The variance of frequency in the power spectrum. */
    FREQUENCY_VARIANCE,
    /** The total of the Hilbert marginal energy spectrum. */
    HHT_ENERGY,
    /** The entropy of that spectrum, from 0 to 1. */
    HHT_ENTROPY;

    /** Its name in tables and study files, such as {@code frequency_center}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
