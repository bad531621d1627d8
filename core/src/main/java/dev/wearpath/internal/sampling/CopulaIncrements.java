package dev.wearpath.internal.sampling;

import dev.wearpath.internal.copula.Copula;
import dev.wearpath.internal.copula.Margins;
import dev.wearpath.internal.life.Tails;
import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.WearProcess;

/** Draws the indicators' increments over one step, tied by the model's copula. Not safe for several threads. */
public final class CopulaIncrements {
    private final Copula copula;
    private final WearProcess[] processes;
    private final RandomStream draws;
    private final Tails[] places;

    /** For a model that has a copula. */
    public CopulaIncrements(Parameters parameters, RandomStream random) {
        copula = Copula.of(parameters.model(), parameters.values());
        processes =
                parameters.model().indicators().stream().map(Indicator::process).toArray(WearProcess[]::new);
        draws = random;
        places = new Tails[processes.length];
    }

    /** Fills in one increment for each indicator, signed toward failure, given each one's mean and variance. */
    public void draw(double[] mean, double[] variance, double[] increments) {
        copula.sample(draws, places);
        for (int j = 0; j < places.length; j++) {
            increments[j] = Margins.wear(processes[j], places[j], mean[j], variance[j]);
        }
    }
}
