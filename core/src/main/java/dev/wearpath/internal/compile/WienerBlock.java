package dev.wearpath.internal.compile;

import dev.wearpath.internal.information.UnitInformation;
import dev.wearpath.internal.information.WienerInformation;
import dev.wearpath.internal.likelihood.Cohort;
import dev.wearpath.internal.likelihood.IncrementSeries;
import dev.wearpath.internal.likelihood.LikelihoodTerm;
import dev.wearpath.internal.likelihood.Precision;
import dev.wearpath.internal.likelihood.WienerDensity;
import dev.wearpath.internal.parts.ModelParts;
import java.util.List;

/** Exact readings of Wiener indicators with independent noise, and at most one unit effect, which is normal. */
final class WienerBlock extends ExactBlock {
    WienerBlock(ModelParts parts, List<Integer> members) {
        super(parts, members);
    }

    @Override
    boolean pools(int indicator) {
        return parts.indicator(indicator).isLinear();
    }

    @Override
    LikelihoodTerm likelihood(ModelParts bound, Cohort cohort, Precision precision) {
        return new WienerDensity(
                seriesIn(cohort), cohort.units(), effects.isEmpty() ? -1 : parts.effectSlot(effects.get(0)));
    }

    @Override
    UnitInformation information(double[] values) {
        double[] working = parts.working(values);
        return (loading, times) -> {
            double[][] matrix = new double[working.length][working.length];
            WienerInformation.add(
                    parts,
                    members.stream()
                            .map(j -> new IncrementSeries(parts, j, loading, times, true, 0, pools(j)))
                            .toList(),
                    working,
                    1,
                    matrix);
            return matrix;
        };
    }
}
