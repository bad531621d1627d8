package dev.wearpath;

import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.NoiseClock;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.model.TimeScale;
import dev.wearpath.model.UnitEffect;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The joint normal law of a unit's wear levels after time 0, the slow way, as a reference for the fast code. */
public final class DenseLaw {
    public final RealVector mean;
    public final RealMatrix covariance;

    public DenseLaw(Parameters parameters, Loading loading, Schedule schedule) {
        List<Indicator> indicators = parameters.model().indicators();
        int n = schedule.size() - 1;
        int size = n * indicators.size();
        mean = new ArrayRealVector(size);
        covariance = MatrixUtils.createRealMatrix(size, size);
        double[] clock = new double[size];
        for (int a = 0; a < size; a++) {
            Indicator indicator = indicators.get(a / n);
            double[] totals = totals(parameters, indicator, loading, schedule.time(a % n + 1));
            mean.setEntry(a, parameters.get(indicator.name() + ".rate") * totals[0]);
            clock[a] = Math.pow(parameters.get(indicator.name() + ".sigma"), 2) * totals[1];
        }
        UnitEffect effect = parameters.model().unitEffect();
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                boolean same = a / n == b / n;
                double sd = effect == UnitEffect.SHARED
                        ? parameters.get("unit_sd")
                        : effect == UnitEffect.SEPARATE && same
                                ? parameters.get(indicators.get(a / n).name() + ".unit_sd")
                                : 0;
                double noise = same
                        ? clock[Math.min(a, b)]
                        : shared(
                                parameters,
                                indicators.get(Math.min(a, b) / n),
                                indicators.get(Math.max(a, b) / n),
                                loading,
                                schedule.time(Math.min(a % n, b % n) + 1));
                if (a == b && indicators.get(a / n).measurementError()) {
                    noise += Math.pow(parameters.get(indicators.get(a / n).name() + ".error_sd"), 2);
                }
                covariance.setEntry(a, b, noise + sd * sd * mean.getEntry(a) * mean.getEntry(b));
            }
        }
    }

    /** The covariance of two indicators' noise at a time. */
    private static double shared(Parameters parameters, Indicator a, Indicator b, Loading loading, double time) {
        if (parameters.model().dependence() == Dependence.INDEPENDENT) {
            return 0;
        }
        double sum = 0;
        double from = 0;
        for (Loading.Step step : loading.steps()) {
            double term = Math.max(0, Math.min(time, step.until()) - from);
            for (Indicator each : List.of(a, b)) {
                term *= parameters.get(each.name() + ".sigma")
                        * Math.pow(parameters.accelerationFactor(each.name(), step.levels()), each.variancePower() / 2);
            }
            sum += term;
            from = step.until();
        }
        return sum * parameters.get("rho." + a.name() + "." + b.name());
    }

    /** The exposure and the noise clock at a time. */
    private static double[] totals(Parameters parameters, Indicator indicator, Loading loading, double time) {
        String name = indicator.name();
        DoubleUnaryOperator scale = t -> t;
        DoubleUnaryOperator inverse = t -> t;
        if (indicator.timeScale() == TimeScale.POWER) {
            double gamma = parameters.get(name + ".exponent");
            scale = t -> Math.pow(t, gamma);
            inverse = x -> Math.pow(x, 1 / gamma);
        } else if (indicator.timeScale() == TimeScale.EXPONENTIAL) {
            double gamma = parameters.get(name + ".growth");
            scale = t -> (Math.exp(gamma * t) - 1) / gamma;
            inverse = x -> Math.log(1 + gamma * x) / gamma;
        }
        double exposure = 0;
        double clock = 0;
        double from = 0;
        for (Loading.Step step : loading.steps()) {
            double held = Math.min(time, step.until()) - from;
            if (held > 0) {
                double factor = parameters.accelerationFactor(indicator.name(), step.levels());
                double after = factor * scale.applyAsDouble(inverse.applyAsDouble(exposure / factor) + held);
                clock += Math.pow(factor, indicator.variancePower())
                        * (indicator.noiseClock() == NoiseClock.REAL ? held : (after - exposure) / factor);
                exposure = after;
            }
            from = step.until();
        }
        return new double[] {exposure, clock};
    }

    public static DegradationData simulate(Parameters parameters, TestPlan test, long seed) {
        Random random = new Random(seed);
        List<Indicator> indicators = parameters.model().indicators();
        List<UnitPath> units = new ArrayList<>();
        for (TestGroup group : test.groups()) {
            DenseLaw law = new DenseLaw(parameters, group.loading(), group.inspections());
            RealMatrix root = new CholeskyDecomposition(law.covariance, 1e-9, 0).getL();
            int n = group.inspections().size() - 1;
            for (int u = 0; u < group.units(); u++) {
                RealVector z = new ArrayRealVector(law.mean.getDimension()).map(zero -> random.nextGaussian());
                RealVector wear = law.mean.add(root.operate(z));
                double[][] readings = new double[indicators.size()][n + 1];
                for (int j = 0; j < readings.length; j++) {
                    for (int k = 0; k <= n; k++) {
                        readings[j][k] = indicators.get(j).start().orElse(0)
                                + (k == 0 ? 0 : indicators.get(j).direction() * wear.getEntry(j * n + k - 1));
                    }
                }
                units.add(UnitPath.of("u" + units.size(), group.loading(), group.inspections(), readings));
            }
        }
        return new DegradationData(indicators.stream().map(Indicator::name).toList(), units);
    }

    /** For data whose units all have a reading at time 0. */
    public static double logLikelihood(Parameters parameters, DegradationData data) {
        double sum = 0;
        for (UnitPath unit : data.units()) {
            DenseLaw law = new DenseLaw(parameters, unit.loading(), unit.schedule());
            int n = unit.schedule().size() - 1;
            int[] read = IntStream.range(0, law.mean.getDimension())
                    .filter(a -> unit.hasReading(a / n, a % n + 1))
                    .toArray();
            RealVector residual = new ArrayRealVector(read.length);
            for (int i = 0; i < read.length; i++) {
                int j = read[i] / n;
                double change = unit.reading(j, read[i] % n + 1) - unit.reading(j, 0);
                residual.setEntry(
                        i, parameters.model().indicators().get(j).direction() * change - law.mean.getEntry(read[i]));
            }
            CholeskyDecomposition root = new CholeskyDecomposition(law.covariance.getSubMatrix(read, read), 1e-9, 0);
            sum -= (residual.dotProduct(root.getSolver().solve(residual))
                            + Math.log(root.getDeterminant())
                            + read.length * Math.log(2 * Math.PI))
                    / 2;
        }
        return sum;
    }
}
