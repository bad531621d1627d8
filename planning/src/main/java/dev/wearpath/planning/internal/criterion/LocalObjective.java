package dev.wearpath.planning.internal.criterion;

import dev.wearpath.internal.compile.CompiledModel;
import dev.wearpath.internal.fit.ExpectedInformation;
import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import java.util.List;
import java.util.stream.IntStream;

/** The criterion at one set of planning values, from a packed lower triangle within a vector. Not thread-safe. */
final class LocalObjective {
    private final ExpectedInformation expected;
    private final DesignCriterion.Local criterion;
    private final boolean logarithmic;
    private final DegradationModel model;
    private final Work work;
    private final int size;
    private final double[][] matrix;
    private final Cholesky cholesky;

    LocalObjective(DesignCriterion criterion, Parameters parameters, Work work) {
        this.work = work;
        model = parameters.model();
        expected = ExpectedInformation.at(parameters);
        this.criterion = criterion.at(parameters, expected);
        logarithmic = criterion.isLogarithmic();
        size = expected.size();
        matrix = new double[size][size];
        cholesky = new Cholesky(size);
    }

    List<String> notes() {
        return expected.notes();
    }

    /** The number of free parameters. */
    int size() {
        return size;
    }

    int length() {
        return size * (size + 1) / 2;
    }

    /** Writes one unit's information into a vector. */
    void pack(Loading loading, Schedule inspections, double[] into, int start) {
        work.add(CompiledModel.of(model).informationCost(inspections.size()));
        double[][] full = expected.ofUnit(loading, inspections);
        for (int i = 0; i < size; i++) {
            System.arraycopy(full[i], 0, into, start + i * (i + 1) / 2, i + 1);
        }
    }

    /** The criterion, for each parameter if it is a log; infinite if the model cannot be estimated. */
    double value(double[] information, int start) {
        return factor(information, start)
                ? criterion.value(matrix, cholesky) / (logarithmic ? size : 1)
                : Double.POSITIVE_INFINITY;
    }

    /** −ln det for each parameter; infinite if the model cannot be estimated. */
    double lossUnderD(double[] information, int start) {
        return factor(information, start) ? -cholesky.logDeterminant() / size : Double.POSITIVE_INFINITY;
    }

    /** Writes a multiple of minus the loss's gradient, at the information that was evaluated last. */
    void descent(double times, double[] into, int start) {
        work.add(3 * Work.ofLoss(size));
        double[][] derivative = criterion.derivative(cholesky);
        double scale = times / (logarithmic ? size : criterion.value(matrix, cholesky));
        int next = start;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                into[next++] = (i == j ? 1 : 2) * scale * derivative[i][j];
            }
        }
    }

    List<String> inflated(double[] information, int start, double times) {
        if (!factor(information, start)) {
            return expected.names();
        }
        double[][] inverse = cholesky.inverse();
        return IntStream.range(0, size)
                .filter(i -> inverse[i][i] * information[start + i * (i + 3) / 2] > times)
                .mapToObj(expected.names()::get)
                .toList();
    }

    private boolean factor(double[] information, int start) {
        work.add(Work.ofLoss(size));
        int next = start;
        for (int i = 0; i < size; i++) {
            double[] row = matrix[i];
            for (int j = 0; j <= i; j++) {
                row[j] = information[next];
                matrix[j][i] = information[next++];
            }
        }
        return cholesky.factor(matrix);
    }
}
