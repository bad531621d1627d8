package dev.wearpath.planning;

import dev.wearpath.internal.fit.ExpectedInformation;
import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.planning.internal.problem.AllocationLimits;
import java.util.ArrayList;
import java.util.List;

/** A small planning problem, solved by trying every plan. It shares no code with the search. */
final class Enumeration {
    record Grid(String stress, double min, double max, double step) {}

    private final Parameters parameters;
    private final Criterion criterion;
    private final AllocationLimits limits;
    private final List<Grid> grids;
    private final List<double[][]> information = new ArrayList<>();
    private final double[] gradient;
    private final Cholesky cholesky;
    private final int size;

    Enumeration(Parameters parameters, Criterion criterion, AllocationLimits limits, Grid... grids) {
        this.parameters = parameters;
        this.criterion = criterion;
        this.limits = limits;
        this.grids = List.of(grids);
        ExpectedInformation expected = ExpectedInformation.at(parameters);
        size = expected.size();
        cholesky = new Cholesky(size);
        gradient = criterion.target().map(expected::gradient).orElse(new double[0]);
        addLevels(expected, StressLevels.none(), 0, Studies.DAILY);
    }

    private void addLevels(ExpectedInformation expected, StressLevels levels, int axis, Schedule schedule) {
        if (axis == grids.size()) {
            information.add(expected.ofUnit(Loading.constant(levels), schedule));
            return;
        }
        Grid grid = grids.get(axis);
        for (int i = 0; grid.min() + i * grid.step() <= grid.max() + 1e-9; i++) {
            addLevels(expected, levels.with(grid.stress(), grid.min() + i * grid.step()), axis + 1, schedule);
        }
    }

    /** What the planner finds for the same problem. */
    Plan search(long seed) {
        Planner planner = Planner.minimizing(criterion)
                .units(limits.units())
                .levels(limits.levels())
                .minUnits(limits.minUnits())
                .inspections(Studies.DAILY);
        for (Grid grid : grids) {
            planner = planner.range(grid.stress(), grid.min(), grid.max(), grid.step());
        }
        return planner.search(parameters, seed);
    }

    /** The least criterion of all plans. */
    double optimum() {
        return least(new double[limits.levels() + 1][size][size], 0, 0, limits.units());
    }

    private double least(double[][][] sums, int used, int first, int left) {
        if (left == 0) {
            return criterion(sums[used]);
        }
        double least = Double.POSITIVE_INFINITY;
        int fewest = used == limits.levels() - 1 ? Math.max(left, limits.minUnits()) : limits.minUnits();
        for (int level = first; level < information.size(); level++) {
            double[][] one = information.get(level);
            for (int units = fewest; units <= left; units++) {
                for (int i = 0; i < size; i++) {
                    for (int j = 0; j < size; j++) {
                        sums[used + 1][i][j] = sums[used][i][j] + units * one[i][j];
                    }
                }
                least = Math.min(least, least(sums, used + 1, level + 1, left - units));
            }
        }
        return least;
    }

    private double criterion(double[][] sum) {
        if (!cholesky.factor(sum)) {
            return Double.POSITIVE_INFINITY;
        }
        if (criterion.equals(Criterion.D)) {
            return -cholesky.logDeterminant();
        }
        if (criterion.equals(Criterion.A)) {
            double[][] inverse = cholesky.inverse();
            double trace = 0;
            for (int i = 0; i < size; i++) {
                trace += inverse[i][i];
            }
            return trace;
        }
        return cholesky.inverseForm(gradient);
    }

    @Override
    public String toString() {
        return criterion + ", " + limits + ", " + grids + ", " + parameters;
    }
}
