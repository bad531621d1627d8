package dev.wearpath.internal.compile;

import dev.wearpath.internal.information.CopulaInformation;
import dev.wearpath.internal.information.UnitInformation;
import dev.wearpath.internal.life.CopulaSeries;
import dev.wearpath.internal.life.LifeLaw;
import dev.wearpath.internal.life.Wear;
import dev.wearpath.internal.likelihood.Cohort;
import dev.wearpath.internal.likelihood.CopulaDensity;
import dev.wearpath.internal.likelihood.LikelihoodTerm;
import dev.wearpath.internal.likelihood.Precision;
import dev.wearpath.internal.parts.ModelParts;
import java.util.List;

/** Indicators whose increments a copula ties. Their margins take the general route. */
final class CopulaBlock extends Block {
    CopulaBlock(ModelParts parts, List<Integer> members) {
        super(parts, members, true);
    }

    @Override
    LikelihoodTerm likelihood(ModelParts bound, Cohort cohort, Precision precision) {
        return LikelihoodTerm.sum(
                List.of(super.likelihood(bound, cohort, precision), new CopulaDensity(bound, cohort)));
    }

    @Override
    UnitInformation information(double[] values) {
        return ownParameters() > 0 ? super.information(values) : new CopulaInformation(parts, values);
    }

    @Override
    LifeLaw life(double[] values, List<Wear> wears) {
        return new CopulaSeries(wears.stream().map(Wear::passage).toList(), parts.copula(values));
    }

    @Override
    double likelihoodCost() {
        return 10 * super.likelihoodCost();
    }

    @Override
    double fitCost() {
        return 10 * likelihoodCost();
    }

    @Override
    double informationCost(int times) {
        boolean normal = indicators().noneMatch(each -> each.law().isMonotone());
        return ownParameters() > 0
                ? super.informationCost(times)
                : Math.max(20_000, times) * (normal ? 8.0 : 60.0) * parts.size() * parts.size();
    }

    /** An elliptical copula's distribution function is an integral in all but one of its dimensions. */
    @Override
    double lifeCost() {
        double elliptical = members.size() == 2 ? 300 : members.size() == 3 ? 3000 : 100_000;
        return Math.max(super.lifeCost(), parts.dependence().hasCorrelations() ? elliptical : 10);
    }
}
