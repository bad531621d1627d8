package dev.wearpath.internal.compile;

import dev.wearpath.internal.information.BandedInformation;
import dev.wearpath.internal.information.UnitInformation;
import dev.wearpath.internal.likelihood.BandedDensity;
import dev.wearpath.internal.likelihood.Cohort;
import dev.wearpath.internal.likelihood.LikelihoodTerm;
import dev.wearpath.internal.likelihood.Precision;
import dev.wearpath.internal.parts.ModelParts;
import java.util.List;

/** Wiener indicators with correlated noise or measurement error, whose unit effects are normal. */
final class BandedBlock extends ExactBlock {
    BandedBlock(ModelParts parts, List<Integer> members) {
        super(parts, members);
    }

    @Override
    LikelihoodTerm likelihood(ModelParts bound, Cohort cohort, Precision precision) {
        return new BandedDensity(bound, seriesIn(cohort), effects, cohort.units());
    }

    @Override
    UnitInformation information(double[] values) {
        double[] working = parts.working(values);
        return (loading, times) -> BandedInformation.ofUnit(
                parts, working, loading, times, points -> likelihood(parts, points, Precision.USUAL));
    }

    /** It rests on a matrix over all of a unit's changes. */
    @Override
    double informationCost(int times) {
        double other = parts.hasCorrelatedNoise() ? 200 : 0;
        return indicators()
                        .mapToDouble(each -> each.gauge().hasError() ? 800 : other)
                        .sum()
                * Math.pow((double) members.size() * times, 2);
    }
}
