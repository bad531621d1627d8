package dev.wearpath.internal.sampling;

import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestGroup;
import java.util.ArrayList;
import java.util.List;

/**
 * The joint law of a unit's true wear at a group's inspections: its processes and their dependence. The unit effect
 * comes before it, and the {@link Gauge} after. Immutable.
 */
interface WearLaw {
    /** Draws paths from one stream, and may keep samplers and scratch space between units. */
    interface Sampler {
        /**
         * Fills {@code wear[indicator][inspection]} with the wear since time 0, signed toward failure.
         *
         * @param beta the unit's factor on each indicator's rate
         */
        void draw(double[] beta, double[][] wear);
    }

    Sampler sampler(RandomStream random);

    static WearLaw of(Parameters parameters, TestGroup group) {
        if (parameters.model().dependence().isCopula()) {
            return new CopulaLaw(parameters, group);
        }
        List<MarginalLaw> margins = MarginalLaw.of(parameters, group);
        if (parameters.model().dependence() == Dependence.CORRELATED) {
            return new CorrelatedLaw(parameters, group);
        }
        return independent(margins);
    }

    private static WearLaw independent(List<MarginalLaw> margins) {
        return random -> {
            List<MarginalLaw.Sampler> samplers = new ArrayList<>(margins.size());
            for (MarginalLaw margin : margins) {
                samplers.add(margin.sampler(random));
            }
            return (beta, wear) -> {
                for (int j = 0; j < wear.length; j++) {
                    samplers.get(j).draw(beta[j], wear[j]);
                }
            };
        };
    }
}
