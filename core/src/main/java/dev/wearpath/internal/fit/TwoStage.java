package dev.wearpath.internal.fit;

import dev.wearpath.ComputationException;
import dev.wearpath.internal.likelihood.Cohort;
import dev.wearpath.internal.likelihood.CopulaDensity;
import dev.wearpath.internal.likelihood.Likelihood;
import dev.wearpath.internal.likelihood.Ties;
import dev.wearpath.internal.model.Domain;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.internal.numeric.Curvature;
import dev.wearpath.internal.numeric.Newton;
import dev.wearpath.internal.numeric.Smooth;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Inference for margins: each margin by itself, and then the copula with the margins held. */
public final class TwoStage {
    private final Likelihood likelihood;
    private final Layout layout;
    private final Optimum margins;
    private final int first;
    private final int size;
    private final double[] point;
    private final double[] units;
    private final double logLikelihood;

    /** For the likelihood of a model that has a copula. */
    public TwoStage(Likelihood likelihood) {
        this.likelihood = likelihood;
        DegradationModel model = likelihood.model();
        new Ties(model, likelihood.cohorts()).requireEstimable();
        layout = Layout.of(model);
        first = layout.dependenceSlot();
        size = layout.size();
        margins = Maximizer.maximize(new Likelihood(
                model.toBuilder().dependence(Dependence.INDEPENDENT).build(), likelihood.cohorts()));
        point = Arrays.copyOf(margins.point(), size);
        units = Arrays.copyOf(margins.units(), size);
        for (int i = first; i < size; i++) {
            Domain domain = layout.domain(i);
            units[i] = domain == Domain.FREEDOM ? 0.25 : 1;
            point[i] = Double.isFinite(domain.floor()) ? domain.floor() + units[i] / 2 : 0;
        }
        double[] whole = new double[size];
        Smooth stage = (own, gradient) -> {
            System.arraycopy(own, 0, point, first, own.length);
            double value = likelihood.evaluate(point, whole);
            System.arraycopy(whole, first, gradient, 0, own.length);
            return value;
        };
        Newton newton = new Newton(stage, own(layout.floors()), own(units));
        if (!newton.maximize(own(point))) {
            throw noMaximum();
        }
        System.arraycopy(newton.point(), 0, point, first, size - first);
        logLikelihood = newton.value();
        for (int i = first; i < size; i++) {
            units[i] *= layout.domain(i) == Domain.CORRELATION ? 1 : Math.max(1, Math.abs(point[i]));
        }
    }

    private double[] own(double[] vector) {
        return Arrays.copyOfRange(vector, first, size);
    }

    private static ComputationException noMaximum() {
        return new ComputationException(
                "no maximum",
                "The fit found no maximum for the copula's parameters. This happens when there are few readings, or"
                        + " when one indicator all but repeats another. Drop an indicator, or try another dependence.");
    }

    /** The peak of the joint likelihood above this estimate. */
    Optimum joint() {
        return Maximizer.climb(likelihood, point, units);
    }

    /** The estimate, with Godambe's covariance: the sum of squares of each interval's influence on it. */
    public Optimum optimum() {
        double[][] curvature = new double[size][size];
        double[] gradient = new double[size];
        likelihood.evaluate(point, gradient);
        if (!new Curvature(likelihood, layout.floors(), units).at(point, gradient, true, curvature)) {
            throw noMaximum();
        }
        int[] free = IntStream.range(first, size)
                .filter(i -> point[i] > layout.domain(i).floor())
                .toArray();
        double[][] block = new double[free.length][];
        Arrays.setAll(
                block,
                a -> Arrays.stream(free).mapToDouble(i -> curvature[free[a]][i]).toArray());
        Cholesky second = new Cholesky(free.length);
        if (!second.factor(block)) {
            throw noMaximum();
        }
        double[][] covariance = new double[size][size];
        double[] influence = new double[size];
        double[] rest = new double[free.length];
        Consumer<double[]> gather = score -> {
            for (int i = 0; i < first; i++) {
                influence[i] = overMargins(margins.covariance()[i], score);
            }
            Arrays.setAll(rest, a -> score[free[a]] - overMargins(curvature[free[a]], influence));
            second.solve(rest, rest);
            for (int a = 0; a < free.length; a++) {
                influence[free[a]] = rest[a];
            }
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    covariance[i][j] += influence[i] * influence[j];
                }
            }
        };
        for (Cohort cohort : likelihood.cohorts()) {
            new CopulaDensity(likelihood.model(), cohort).forEachStageScore(point, gather);
        }
        return new Optimum(point, units, covariance, logLikelihood, likelihood.changes()).offPeak();
    }

    private double overMargins(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < first; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
