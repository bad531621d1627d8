package dev.wearpath.validation.internal.design;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.internal.sampling.TestSize;

/** How large a study is. It takes the scenarios one by one, and refuses as soon as a limit is passed. */
public final class StudySize {
    private static final double MAX_DRAWS = 1e12;

    /** Each row's tally grows to 32 kB. */
    private static final int MAX_ROWS = 5000;

    /** A row of each of the replicates that a thread has in hand. */
    private static final double BYTES_PER_ROW = 20_000;

    private final long replicates;
    private final long dataSets;
    private double draws;
    private double pathDraws;
    private double largestFit;
    private int rows;

    /** A replicate simulates so many data sets, with those of bootstraps. */
    public StudySize(long replicates, long dataSets) {
        this.replicates = replicates;
        this.dataSets = dataSets;
    }

    public void add(TestSize test, int moreRows) {
        test.requireHoldable();
        largestFit = Math.max(largestFit, test.bytesToFit());
        rows += moreRows;
        if (rows > MAX_ROWS) {
            throw new InvalidInputException(
                    "validate",
                    "The scenarios, methods and quantities make over " + MAX_ROWS + " rows, which is the limit.",
                    "Vary less at once, or name the quantities that you need.");
        }
        pathDraws += test.pathDraws();
        if (pathDraws > TestSize.MAX_PATH_DRAWS) {
            throw new InvalidInputException(
                    "validate.vary",
                    "One unit of each group, over all scenarios, is past the limit of "
                            + Words.number(TestSize.MAX_PATH_DRAWS) + " readings.",
                    "Vary less at once, or use fewer inspections.");
        }
        draws += test.draws() * (double) replicates * (double) dataSets;
        if (draws > MAX_DRAWS) {
            throw new InvalidInputException(
                    "validate.replicates",
                    replicates + " replicates of this study are past the limit of " + Words.number(MAX_DRAWS)
                            + " simulated readings.",
                    "Use fewer replicates, " + (dataSets > 1 ? "resamples, " : "") + "units or inspections.");
        }
    }

    /** A bootstrap holds a second data set. */
    public double bytesPerThread() {
        return (dataSets > 1 ? 2 : 1) * largestFit + BYTES_PER_ROW * rows;
    }
}
