package dev.wearpath.planning;

import dev.wearpath.internal.fit.ExpectedInformation;
import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns information into a score. To the search, information is only a vector that adds over units (here a packed
 * lower triangle), and a score is a number that falls by ln 2 when the units double. Not thread-safe.
 */
final class Objective {
    private final Criterion criterion;
    private final ExpectedInformation expected;
    private final int size;
    /** The gradients whose variances are summed: the target's, each parameter's for A, and none for D. */
    private final double[][] gradients;

    private final double[][] matrix;
    private final Cholesky cholesky;

    Objective(Criterion criterion, Parameters parameters) {
        this.criterion = criterion;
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

    /** The length of an information vector. */
    int length() {
        return size * (size + 1) / 2;
    }

    double[] informationOf(Loading loading, Schedule inspections) {
        double[][] full = expected.ofUnit(loading, inspections);
        double[] packed = new double[length()];
        for (int i = 0; i < size; i++) {
            System.arraycopy(full[i], 0, packed, i * (i + 1) / 2, i + 1);
        }
        return packed;
    }

    double[] informationOf(TestPlan test) {
        double[] sum = new double[length()];
        for (TestGroup group : test.groups()) {
            add(sum, group.units(), informationOf(group.loading(), group.inspections()));
        }
        return sum;
    }

    static void add(double[] sum, double units, double[] information) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += units * information[i];
        }
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    /**
     * The gradient of the precision exp(−score); null where the model cannot be estimated. Precision is concave and
     * proportional to the information, so the gradient's product with any information is at least that one's precision.
     */
    double @Nullable [] tangent(double[] information) {
        double score = score(information);
        if (!Double.isFinite(score)) {
            return null;
        }
        double[][] inverse = cholesky.inverse();
        double[][] solved = new double[gradients.length][size];
        for (int g = 0; g < gradients.length; g++) {
            for (int i = 0; i < size; i++) {
                solved[g][i] = dot(inverse[i], gradients[g]);
            }
        }
        double scale = gradients.length == 0 ? Math.exp(-score) / size : Math.exp(-2 * score);
        double[] tangent = new double[length()];
        int next = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double entry = gradients.length == 0 ? inverse[i][j] : 0;
                for (double[] vector : solved) {
                    entry += vector[i] * vector[j];
                }
                tangent[next++] = (i == j ? 1 : 2) * scale * entry;
            }
        }
        return tangent;
    }

    /** The log of the criterion, or for D the criterion per parameter; infinite if the model cannot be estimated. */
    double score(double[] information) {
        if (gradients.length == 0) {
            return volume(information);
        }
        return factor(information) ? Math.log(variance()) : Double.POSITIVE_INFINITY;
    }

    /** The score under D, whatever the criterion. */
    double volume(double[] information) {
        return factor(information) ? -cholesky.logDeterminant() / size : Double.POSITIVE_INFINITY;
    }

    /** The criterion that has a score. */
    double criterion(double score) {
        return criterion.equals(Criterion.D) ? score * size : Math.exp(score);
    }

    /** The parameters whose variance is over so many times what it would be if the others were known. */
    List<String> inflated(double[] information, double times) {
        if (!factor(information)) {
            return expected.names();
        }
        double[][] inverse = cholesky.inverse();
        return IntStream.range(0, size)
                .filter(i -> inverse[i][i] * information[i * (i + 3) / 2] > times)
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

    private boolean factor(double[] information) {
        int next = 0;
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
