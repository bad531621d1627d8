package dev.wearpath.internal.information;

import dev.wearpath.internal.copula.Copula;
import dev.wearpath.internal.likelihood.IncrementSeries;
import dev.wearpath.internal.moments.Moments;
import dev.wearpath.internal.numeric.Normal;
import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.internal.numeric.Tails;
import dev.wearpath.internal.parts.ModelParts;
import dev.wearpath.model.Loading;
import java.util.Arrays;
import java.util.List;

/**
 * Expected information under a copula, as the mean outer product of simulated intervals' scores. Every stress uses the
 * same points of the copula, so the result is smooth in the stress. Immutable.
 */
public final class CopulaInformation implements UnitInformation {
    private static final String NOTE =
            "Under a copula the information is simulated, from 20,000 increments with a fixed seed,"
                    + " and each interval between inspections is taken as one copula_step.";

    private static final int DRAWS = 20_000;
    private static final long SEED = 1;

    private final ModelParts parts;
    private final double[] working;
    private final double[][] normalScores;
    private final double[][] byLogit;
    private final double[][] byParameter;

    public CopulaInformation(ModelParts parts, double[] values) {
        this.parts = parts;
        working = parts.working(values);
        normalScores = new double[DRAWS][parts.indicators().size()];
        Tails[] u = new Tails[parts.indicators().size()];
        byLogit = new double[DRAWS][parts.indicators().size()];
        byParameter = new double[DRAWS][parts.size() - parts.dependenceSlot()];
        Copula copula = parts.copula(values);
        RandomStream draws = RandomStream.of(SEED, 0);
        for (int n = 0; n < DRAWS; n++) {
            copula.sample(draws, u);
            Arrays.setAll(normalScores[n], j -> Normal.score(u[j]));
            copula.logDensity(u, byLogit[n], byParameter[n]);
        }
    }

    @Override
    public List<String> notes() {
        return List.of(NOTE);
    }

    @Override
    public double[][] of(Loading loading, double[] times) {
        Moments[] moments = new Moments[parts.indicators().size()];
        for (int j = 0; j < moments.length; j++) {
            moments[j] = new IncrementSeries(parts, j, loading, times, true, 0, false).moments;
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
                            parts.indicator(j).law(), moments[j].mean[k], moments[j].variance[k], each);
                }
                margins[j].at(normalScores[n][j], slopes);
                marginScore(moments[j], k, slopes, byLogit[n][j], score);
            }
            System.arraycopy(byParameter[n], 0, score, parts.dependenceSlot(), byParameter[n].length);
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
            score[moments.indicator().rate() + p] = (slopes[0] + byLogit * slopes[2]) * moments.meanSlope[p][k]
                    + (slopes[1] + byLogit * slopes[3]) * moments.varianceSlope[p][k];
        }
    }
}
