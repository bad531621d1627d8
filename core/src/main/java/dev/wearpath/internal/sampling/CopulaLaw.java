package dev.wearpath.internal.sampling;

import dev.wearpath.internal.copula.CopulaStep;
import dev.wearpath.internal.model.StepMoments;
import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Wear whose increments a copula ties. Its steps begin anew at each inspection and change of stress. Immutable. */
final class CopulaLaw implements WearLaw {
    private final Parameters parameters;

    /** By step and indicator. */
    private final double[][] mean;

    private final double[][] variance;

    /** The number of steps before each inspection. */
    private final int[] stepsBefore;

    CopulaLaw(Parameters given, TestGroup group) {
        parameters = CopulaStep.settled(given, List.of(group));
        double[] grid = grid(group, parameters.model().copulaStep().orElseThrow());
        stepsBefore = Arrays.stream(group.inspections().times())
                .mapToInt(time -> Arrays.binarySearch(grid, time))
                .toArray();
        StepMoments moments = StepMoments.of(parameters, group.loading(), Schedule.at(grid));
        List<Indicator> indicators = parameters.model().indicators();
        mean = new double[grid.length - 1][indicators.size()];
        variance = new double[grid.length - 1][indicators.size()];
        for (int k = 0; k < mean.length; k++) {
            for (int j = 0; j < indicators.size(); j++) {
                mean[k][j] = moments.mean(j, k);
                variance[k][j] = moments.variance(j, k);
                MarginalLaw.requireComputable(indicators.get(j), mean[k][j], Math.sqrt(variance[k][j]));
            }
        }
    }

    private static double[] grid(TestGroup group, double step) {
        double[] cuts = Pieces.cuts(group);
        DoubleStream.Builder grid = DoubleStream.builder();
        for (int c = 1; c < cuts.length; c++) {
            double steps = CopulaStep.stepsIn(cuts[c] - cuts[c - 1], step);
            for (int k = 0; k < steps; k++) {
                grid.add(cuts[c - 1] + k * step);
            }
        }
        return grid.add(group.inspections().end()).build().toArray();
    }

    @Override
    public Sampler sampler(RandomStream random) {
        CopulaIncrements increments = new CopulaIncrements(parameters, random);
        double[] gain = new double[mean[0].length];
        return (beta, wear) -> {
            for (int i = 0; i < stepsBefore.length; i++) {
                for (double[] path : wear) {
                    path[i] = i == 0 ? 0 : path[i - 1];
                }
                for (int k = i == 0 ? 0 : stepsBefore[i - 1]; k < stepsBefore[i]; k++) {
                    increments.draw(mean[k], variance[k], gain);
                    for (int j = 0; j < gain.length; j++) {
                        wear[j][i] += gain[j];
                    }
                }
            }
        };
    }
}
