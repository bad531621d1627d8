package dev.wearpath.planning.internal.problem;

import dev.wearpath.internal.fit.ExpectedInformation;
import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.internal.numeric.Vectors;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.planning.Criterion;
import java.util.List;
import java.util.stream.IntStream;

/** The criterion at one set of planning values, from a packed lower triangle within a vector. Not thread-safe. */
final class Scenario {
    private final ExpectedInformation expected;
    private final DegradationModel model;
    private final Work work;
    private final int size;
    /** The gradients whose variances are summed: the target's, each parameter's for A, and none for D. */
    private final double[][] gradients;

    private final double[][] matrix;
    private final Cholesky cholesky;

    Scenario(Criterion criterion, Parameters parameters, Work work) {
        this.work = work;
        model = parameters.model();
        expected = ExpectedInformation.at(parameters);
        size = expected.size();
        matrix = new double[size][size];
        cholesky = new Cholesky(size);
        if (criterion.target().isPresent()) {
            gradients = new double[][] {expected.gradient(criterion.target().get())};
        } else {
            gradients = new double[criterion.equals(Criterion.A) ? size : 0][size];
            for (int i = 0; i < gradients.length; i++) {
                gradients[i][i] = 1;
            }
        }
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
        work.add(Workload.ofUnit(model, inspections.size()));
        double[][] full = expected.ofUnit(loading, inspections);
        for (int i = 0; i < size; i++) {
            System.arraycopy(full[i], 0, into, start + i * (i + 1) / 2, i + 1);
        }
    }

    /** The target's variance, or the trace for A; infinite if the model cannot be estimated. */
    double variance(double[] information, int start) {
        return factor(information, start) ? variance() : Double.POSITIVE_INFINITY;
    }

    /** −ln det for each parameter; infinite if the model cannot be estimated. */
    double volume(double[] information, int start) {
        return factor(information, start) ? -cholesky.logDeterminant() / size : Double.POSITIVE_INFINITY;
    }

    /** Writes a multiple of minus the score's gradient, at the information that was scored last. */
    void descent(double times, double[] into, int start) {
        work.add(3 * Workload.ofScore(size));
        double[][] inverse = cholesky.inverse();
        double[][] solved = new double[gradients.length][size];
        for (int g = 0; g < gradients.length; g++) {
            for (int i = 0; i < size; i++) {
                solved[g][i] = Vectors.dot(inverse[i], gradients[g]);
            }
        }
        double scale = times / (gradients.length == 0 ? size : variance());
        int next = start;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double entry = gradients.length == 0 ? inverse[i][j] : 0;
                for (double[] vector : solved) {
                    entry += vector[i] * vector[j];
                }
                into[next++] = (i == j ? 1 : 2) * scale * entry;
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

    private double variance() {
        double sum = 0;
        for (double[] gradient : gradients) {
            sum += cholesky.inverseForm(gradient);
        }
        return sum;
    }

    private boolean factor(double[] information, int start) {
        work.add(Workload.ofScore(size));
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
