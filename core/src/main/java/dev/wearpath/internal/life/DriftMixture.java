package dev.wearpath.internal.life;

import dev.wearpath.internal.numeric.Logs;
import dev.wearpath.internal.numeric.Normal;
import dev.wearpath.internal.numeric.Quadrature;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The mean, over one β = 1 + sd·z, of a law that is costly to set up. The values of z lie on a binary lattice, so
 * that different times share their laws.
 */
final class DriftMixture implements LifeLaw {
    private static final double FINEST_STEP = 1.0 / 32;
    private static final double LOG_NEGLIGIBLE = Math.log(1e-8);
    private static final double REACH = 14;
    private static final int MOST_KEPT = 3000;

    private final List<Wear> wears;
    private final Function<List<Wear>, LifeLaw> conditional;
    private final Map<Double, LifeLaw> laws = new ConcurrentHashMap<>();

    DriftMixture(List<Wear> wears, Function<List<Wear>, LifeLaw> conditional) {
        this.wears = wears;
        this.conditional = conditional;
    }

    @Override
    public Tails tails(double time) {
        if (Double.isInfinite(time)) {
            return forEver();
        }
        double step = step(time);
        if (step < FINEST_STEP) {
            double[] breaks = breaks(time);
            return given(0).tails(time).logitF() < 0
                    ? Tails.ofLogF(logMean(law -> law.tails(time).logF(), breaks))
                    : Tails.ofLogR(logMean(law -> law.tails(time).logR(), breaks));
        }
        double logF = Double.NEGATIVE_INFINITY;
        double logR = Double.NEGATIVE_INFINITY;
        // F rises with z, so each direction may stop once the normal density is small beside one of the sums.
        for (int sign = 1; sign >= -1; sign -= 2) {
            for (int i = sign > 0 ? 0 : 1; i * step < REACH; i++) {
                double weight = Normal.logDensity(i * step);
                if (weight < LOG_NEGLIGIBLE + (sign > 0 ? logF : logR) + Math.log(step)) {
                    break;
                }
                Tails tails = given(sign * i * step).tails(time);
                logF = Logs.add(logF, weight + tails.logF());
                logR = Logs.add(logR, weight + tails.logR());
            }
        }
        double total = Logs.add(logF, logR);
        return logF < logR ? Tails.ofLogF(logF - total) : Tails.ofLogR(logR - total);
    }

    /** Only units whose drift is negative can last for ever. */
    private Tails forEver() {
        double still = still();
        if (still < -9) {
            return Tails.ALL_FAILED;
        }
        double top = Math.min(still, 8);
        return Tails.ofLogR(logMean(
                law -> law.tails(Double.POSITIVE_INFINITY).logR(), Math.min(top, 0) - 7, top - 2, top - 0.25, top));
    }

    @Override
    public double logDensity(double time) {
        return Double.isInfinite(time) ? Double.NEGATIVE_INFINITY : Slopes.logDensity(this, time);
    }

    @Override
    public double logJointFailure(double[] times) {
        if (times.length == 1) {
            return LifeLaw.super.logJointFailure(times);
        }
        double[] breaks = DoubleStream.of(times)
                .flatMap(time -> DoubleStream.of(breaks(time)))
                .toArray();
        return logMean(law -> law.logJointFailure(times), breaks);
    }

    @Override
    public double guess(double z) {
        return given(Math.max(-2, Math.min(2, Math.rint(-z)))).guess(z);
    }

    @Override
    public LifeLaw margin(int indicator) {
        return wears.size() == 1 ? this : wears.get(indicator).passage();
    }

    @Override
    public double tolerance() {
        return 1e-6;
    }

    private LifeLaw given(double z) {
        if (laws.size() > MOST_KEPT) {
            laws.clear();
        }
        return laws.computeIfAbsent(
                z, at -> conditional.apply(wears.stream().map(w -> w.given(at)).toList()));
    }

    private double logMean(ToDoubleFunction<LifeLaw> logValue, double... breaks) {
        return Quadrature.ofLog(z -> Normal.logDensity(z) + logValue.applyAsDouble(given(z)), 1e-6, breaks)
                .logValue();
    }

    /** A step at which the trapezoid rule is right to about 1e-8. */
    private double step(double time) {
        double sharpness = 1;
        for (Wear wear : wears) {
            sharpness += Math.pow(width(wear, time), -2);
        }
        return sharpness < 1e12 ? Math.scalb(1.0, Math.getExponent(1 / Math.sqrt(sharpness))) : 0;
    }

    /** The change in z that moves the mean wear by one standard deviation of the noise. */
    private static double width(Wear wear, double time) {
        return Math.sqrt(wear.variance(time))
                / (wear.driftSd() * wear.timeline().at(time));
    }

    private double still() {
        return wears.stream().mapToDouble(w -> -w.drift() / w.driftSd()).min().orElseThrow();
    }

    private double[] breaks(double time) {
        DoubleStream.Builder breaks =
                DoubleStream.builder().add(-8).add(-4).add(0).add(4).add(8);
        for (Wear wear : wears) {
            double edge = (wear.distance() / wear.timeline().at(time) - wear.drift()) / wear.driftSd();
            double cell = Math.scalb(8.0, Math.getExponent(Math.max(1e-7, Math.min(0.25, width(wear, time)))));
            for (int i = -2; i <= 2; i++) {
                breaks.add((Math.rint(edge / cell) + i) * cell);
            }
        }
        return breaks.build().filter(z -> Math.abs(z) < 40).toArray();
    }
}
