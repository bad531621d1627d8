package dev.wearpath.internal.process;

import dev.wearpath.internal.life.Tails;
import dev.wearpath.model.WearProcess;

/** The law of the wear in one interval, given its mean and variance. All that sets a process apart is here. */
public sealed interface Increment permits NormalIncrement, GrowingIncrement {
    static Increment of(WearProcess process) {
        return switch (process) {
            case WIENER -> NormalIncrement.LAW;
            case GAMMA -> GammaIncrement.LAW;
            case INVERSE_GAUSSIAN -> InverseGaussianIncrement.LAW;
        };
    }

    double logDensity(double wear, double mean, double variance);

    /** The logs of the chances of less wear (as F) and of more (as R). */
    Tails tails(double wear, double mean, double variance);

    /** A function of one increment, whose mean over like increments is sufficient together with their own mean. */
    double scatter(double wear, double average);

    /**
     * The mean log density of like increments, less the mean of {@link #logBase}.
     *
     * @param average their mean
     * @param scatter the mean of their {@link #scatter}
     * @param slopes gets its derivatives with respect to the mean and the variance
     */
    double kernel(double average, double scatter, double mean, double variance, double[] slopes);

    /** The term of the log density that has no parameter. */
    double logBase(double wear);

    /** Writes the Fisher information for the mean, for the mean with the variance, and for the variance. */
    void information(double mean, double variance, double[] entries);
}
