package dev.wearpath.internal.fit;

import dev.wearpath.internal.Simulator;
import dev.wearpath.internal.copula.Copula;
import dev.wearpath.internal.copula.Draws;
import dev.wearpath.internal.copula.Margins;
import dev.wearpath.internal.life.Tails;
import dev.wearpath.internal.likelihood.Track;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Moments;
import dev.wearpath.internal.process.Increment;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.WearProcess;

/**
 * Expected information under a copula, as the mean outer product of simulated intervals' scores. Every stress uses the
 * same points of the copula, so the result is smooth in the stress. Immutable.
 */
final class CopulaInformation {
    static final String NOTE = "Under a copula the information is simulated, from 20,000 increments with a fixed seed,"
            + " and each interval between inspections is taken as one copula_step.";

    private static final int DRAWS = 20_000;
    private static final long SEED = 1;

    private final DegradationModel model;
    private final double[] working;
    private final Tails[][] places;
    private final double[][] byLogit;
    private final double[][] byParameter;

    CopulaInformation(Parameters parameters) {
        model = parameters.model();
        Layout layout = model.layout();
        working = layout.working(parameters.values());
        places = new Tails[DRAWS][layout.indicators()];
        byLogit = new double[DRAWS][layout.indicators()];
        byParameter = new double[DRAWS][layout.size() - layout.dependenceSlot()];
        Copula copula = Copula.of(model, parameters.values());
        Draws draws = Simulator.find().draws(SEED);
        for (int n = 0; n < DRAWS; n++) {
            copula.sample(draws, places[n]);
            copula.logDensity(places[n], byLogit[n], byParameter[n]);
        }
    }

    /** In working coordinates. */
    double[][] ofUnit(Loading loading, double[] times) {
        Moments[] moments = new Moments[model.indicators().size()];
        for (int j = 0; j < moments.length; j++) {
            moments[j] = new Track(model, j, loading, times, true, 0).moments;
            moments[j].compute(working);
        }
        int size = working.length;
        int steps = times.length - 1;
        double[][] matrix = new double[size][size];
        double[] score = new double[size];
        int each = Math.max(1, DRAWS / Math.max(1, steps));
        for (int i = 0; i < each * steps; i++) {
            int n = i % DRAWS;
            for (int j = 0; j < moments.length; j++) {
                marginScore(moments[j], i / each, places[n][j], byLogit[n][j], score);
            }
            System.arraycopy(byParameter[n], 0, score, model.layout().dependenceSlot(), byParameter[n].length);
            for (int a = 0; a < size; a++) {
                double share = score[a] / each;
                for (int b = 0; b <= a; b++) {
                    matrix[a][b] += share * score[b];
                }
            }
        }
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                matrix[b][a] = matrix[a][b];
            }
        }
        return matrix;
    }

    private static void marginScore(Moments moments, int k, Tails u, double byLogit, double[] score) {
        WearProcess process = moments.slots().indicator().process();
        double mean = moments.mean[k];
        double variance = moments.variance[k];
        double wear = Margins.wear(process, u, mean, variance);
        double[] own = new double[2];
        double[] logit = new double[2];
        Increment.of(process).kernel(wear, 0, mean, variance, own);
        Margins.place(process, wear, mean, variance, logit);
        for (int p = 0; p < moments.meanSlope.length; p++) {
            score[moments.slots().rate() + p] = (own[0] + byLogit * logit[0]) * moments.meanSlope[p][k]
                    + (own[1] + byLogit * logit[1]) * moments.varianceSlope[p][k];
        }
    }
}
