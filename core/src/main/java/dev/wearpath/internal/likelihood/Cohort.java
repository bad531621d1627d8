package dev.wearpath.internal.likelihood;

import dev.wearpath.internal.parts.ModelParts;
import dev.wearpath.model.Loading;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Units that had the same stress and were read at the same times, and so share their moments.
 *
 * @param series one for each indicator of the model
 */
public record Cohort(int units, List<IncrementSeries> series) {
    /** Units that are read in full from an exact start, and have no readings yet. */
    public static Cohort empty(ModelParts parts, Loading loading, double[] times, int units) {
        return new Cohort(
                units,
                IntStream.range(0, parts.indicators().size())
                        .mapToObj(j -> new IncrementSeries(parts, j, loading, times, true, units, false))
                        .toList());
    }

    /** What the transforms add to the log-likelihood of the readings that it now has. */
    public LikelihoodTerm jacobian() {
        double sum = series.stream().mapToDouble(IncrementSeries::logJacobian).sum();
        return (working, gradient) -> sum;
    }
}
