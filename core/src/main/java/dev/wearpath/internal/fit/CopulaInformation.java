package dev.wearpath.internal.fit;

import dev.wearpath.internal.copula.Copula;
import dev.wearpath.internal.copula.Margins;
import dev.wearpath.internal.life.Tails;
import dev.wearpath.internal.likelihood.Track;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Moments;
import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.WearProcess;
import java.util.Arrays;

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
    private final double[][] normalScores;
    private final double[][] byLogit;
    private final double[][] byParameter;

    CopulaInformation(Parameters parameters) {
        model = parameters.model();
        Layout layout = Layout.of(model);
        working = layout.working(parameters.values());
        normalScores = new double[DRAWS][layout.indicators()];
        Tails[] u = new Tails[layout.indicators()];
        byLogit = new double[DRAWS][layout.indicators()];
        byParameter = new double[DRAWS][layout.size() - layout.dependenceSlot()];
        Copula copula = Copula.of(model, parameters.values());
        RandomStream draws = RandomStream.of(SEED, 0);
        for (int n = 0; n < DRAWS; n++) {
            copula.sample(draws, u);
            Arrays.setAll(normalScores[n], j -> Margins.wear(WearProcess.WIENER, u[j], 0, 1));
            copula.logDensity(u, byLogit[n], byParameter[n]);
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
        MarginScores[] margins = new MarginScores[moments.length];
        double[] slopes = new double[4];
        for (int i = 0; i < each * steps; i++) {
            int k = i / each;
            int n = i % DRAWS;
            for (int j = 0; j < moments.length; j++) {
                if (i % each == 0) {
                    margins[j] = new MarginScores(
                            model.indicators().get(j).process(), moments[j].mean[k], moments[j].variance[k], each);
                }
                margins[j].at(normalScores[n][j], slopes);
                marginScore(moments[j], k, slopes, byLogit[n][j], score);
            }
            System.arraycopy(byParameter[n], 0, score, Layout.of(model).dependenceSlot(), byParameter[n].length);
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

    private static void marginScore(Moments moments, int k, double[] slopes, double byLogit, double[] score) {
        for (int p = 0; p < moments.meanSlope.length; p++) {
            score[moments.slots().rate() + p] = (slopes[0] + byLogit * slopes[2]) * moments.meanSlope[p][k]
                    + (slopes[1] + byLogit * slopes[3]) * moments.varianceSlope[p][k];
        }
    }
}
