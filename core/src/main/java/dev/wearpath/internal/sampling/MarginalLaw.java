package dev.wearpath.internal.sampling;

import dev.wearpath.InvalidInputException;
import dev.wearpath.internal.model.StepMoments;
import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.WearProcess;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The law of one indicator's wear at a group's inspections; each process has its own. Immutable. */
interface MarginalLaw {
    /** Wear beyond this would overflow when it is squared and summed. */
    double MAX_WEAR = 1e140;

    /** Draws paths from one stream. */
    interface Sampler {
        /** Fills in the wear since time 0 at each inspection, for a unit whose rate has the factor beta. */
        void draw(double beta, double[] wear);
    }

    Sampler sampler(RandomStream random);

    /** The law of each of the model's indicators. */
    static List<MarginalLaw> of(Parameters parameters, TestGroup group) {
        StepMoments moments = StepMoments.of(parameters, group.loading(), group.inspections());
        int intervals = group.inspections().size() - 1;
        List<MarginalLaw> margins = new ArrayList<>();
        Pieces pieces = null;
        for (Indicator indicator : parameters.model().indicators()) {
            int j = margins.size();
            if (pieces == null && indicator.process() != WearProcess.WIENER) {
                pieces = new Pieces(parameters, group);
            }
            double[] mean = new double[intervals];
            double[] sd = new double[intervals];
            for (int k = 0; k < intervals; k++) {
                mean[k] = moments.mean(j, k);
                sd[k] = Math.sqrt(moments.variance(j, k));
                requireComputable(indicator, mean[k], sd[k]);
            }
            margins.add(
                    switch (indicator.process()) {
                        case WIENER -> new WienerLaw(mean, sd);
                        case GAMMA -> GrowingLaw.gamma(Objects.requireNonNull(pieces), j);
                        case INVERSE_GAUSSIAN -> GrowingLaw.inverseGaussian(Objects.requireNonNull(pieces), j);
                    });
        }
        return List.copyOf(margins);
    }

    static void requireComputable(Indicator indicator, double mean, double sd) {
        if (!(Math.abs(mean) + sd < MAX_WEAR)) {
            throw new InvalidInputException(
                    "test",
                    "The wear of " + indicator.name() + " in this test is too large to compute.",
                    "Check its parameters, and the units of the stress levels and times.");
        }
    }
}
