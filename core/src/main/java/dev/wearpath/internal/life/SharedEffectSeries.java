package dev.wearpath.internal.life;

import dev.wearpath.internal.numeric.Normal;
import dev.wearpath.internal.numeric.Quadrature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The first failure among Wiener indicators that share one β = 1 + sd·z. Given z they are independent, so any number of
 * them needs one quadrature.
 */
record SharedEffectSeries(List<WienerPassage> margins) implements LifeLaw {
    private static final double REACH = 7.6;
    private static final int MAX_NODES = 2000;
    /** The trapezoid rule's error is about 1e-13, so it serves down to here. */
    private static final double LOG_BODY = Math.log(1e-5);

    private static final double[] OFFSETS = {-9, -3, 0, 3, 9};

    @Override
    public Tails tails(double time) {
        if (Double.isInfinite(time) && margins.stream().allMatch(SharedEffectSeries::runsForEver)) {
            return atTheEnd();
        }
        Tails body = trapezoid(time);
        return body != null && Math.min(body.logF(), body.logR()) > LOG_BODY ? body : adaptive(time);
    }

    @Override
    public Tails roughTails(double time) {
        Tails body = trapezoid(time);
        return body != null ? body : adaptive(time);
    }

    private static boolean runsForEver(WienerPassage margin) {
        return margin.noise() > 0
                && margin.drift() > 0
                && Double.isInfinite(margin.timeline().at(Double.POSITIVE_INFINITY));
    }

    /** Only a unit with β < 0 may never fail: each indicator then escapes with the chance 1 − exp(2βμD/σ²). */
    private Tails atTheEnd() {
        double edge = margins.get(0).drift() / margins.get(0).driftSd();
        double[] escape = margins.stream()
                .mapToDouble(margin -> 2 * margin.driftSd() * margin.distance() / margin.noise())
                .toArray();
        double reach = Math.sqrt(edge * edge + 70) - edge;
        double onset = Math.min(reach / 4, 4 / Arrays.stream(escape).min().orElseThrow());
        return Tails.ofLogR(Quadrature.ofLog(
                        depth -> {
                            double product = 1;
                            for (double rate : escape) {
                                product *= -Math.expm1(-rate * depth);
                            }
                            return Normal.logDensity(edge + depth) + Math.log(product);
                        },
                        1e-11,
                        0,
                        onset,
                        Math.min(reach, 6 * onset),
                        reach / 4,
                        reach)
                .logValue());
    }

    /** The integrand is smooth and falls like a normal density, which makes equal steps converge geometrically. */
    private @Nullable Tails trapezoid(double time) {
        int count = margins.size();
        double[] centre = new double[count];
        double[] slope = new double[count];
        double[] gap = new double[count];
        double sharpness = 1;
        for (int j = 0; j < count; j++) {
            WienerPassage margin = margins.get(j);
            double reading = margin.timeline().at(time);
            double spread = Math.sqrt(margin.noise() / reading);
            centre[j] = (margin.drift() - margin.distance() / reading) / spread;
            slope[j] = margin.driftSd() / spread;
            gap[j] = 2 * margin.distance() * spread / margin.noise();
            sharpness += slope[j] * slope[j];
            if (!Double.isFinite(gap[j] + centre[j])) {
                return null;
            }
        }
        double step = 0.8 / Math.sqrt(sharpness);
        if (!(2 * REACH / step < MAX_NODES)) {
            return null;
        }
        int half = (int) Math.ceil(REACH / step);
        double failed = 0;
        double surviving = 0;
        // The weights exp(−z²/2) by recurrence.
        double weight = Math.exp(-0.5 * half * step * half * step);
        double ratio = Math.exp((half - 0.5) * step * step);
        double ratioFactor = Math.exp(-step * step);
        for (int i = -half; i <= half; i++, weight *= ratio, ratio *= ratioFactor) {
            double f = 0;
            double r = 1;
            for (int j = 0; j < count; j++) {
                double a = centre[j] + i * step * slope[j];
                double b = a + gap[j];
                if (a < -9 && (b > 0 || gap[j] * (a + b) < -80)) {
                    continue;
                }
                if (a > 9) {
                    f += r;
                    r = 0;
                    break;
                }
                double tail = b < 0
                        ? Normal.cdf(a) + Math.exp(gap[j] * (a + b) / 2) * Normal.cdf(-b)
                        : Math.exp(Normal.logDensity(a))
                                * (Normal.mills(Math.abs(a)) - Math.copySign(Normal.mills(b), a));
                boolean early = Math.copySign(1, a) < 0;
                f += r * (early ? tail : 1 - tail);
                r *= early ? 1 - tail : tail;
            }
            failed += weight * f;
            surviving += weight * r;
        }
        double total = failed + surviving;
        return total > 0 && Math.min(failed, surviving) >= 0
                ? new Tails(Math.log(failed / total), Math.log(surviving / total))
                : null;
    }

    private Tails adaptive(double time) {
        double[] times = new double[margins.size()];
        Arrays.fill(times, time);
        // The margins' closed forms bound the system's tails, and so tell which is the small one.
        boolean early = new IndependentSeries(margins).tails(time).logitF() < 0;
        return early
                ? Tails.ofLogF(logMean(times, law -> law.tails(time).logF()))
                : Tails.ofLogR(logMean(times, law -> law.tails(time).logR()));
    }

    @Override
    public double logDensity(double time) {
        if (margins.stream().anyMatch(margin -> margin.noise() == 0)) {
            return Slopes.logDensity(this, time);
        }
        double[] times = new double[margins.size()];
        Arrays.fill(times, time);
        return logMean(times, law -> law.logDensity(time));
    }

    @Override
    public double logJointFailure(double[] times) {
        return logMean(times, law -> law.logJointFailure(times));
    }

    @Override
    public double guess(double z) {
        return new IndependentSeries(margins).guess(z);
    }

    @Override
    public LifeLaw margin(int indicator) {
        return margins.get(indicator);
    }

    /** ln of the mean over β of something whose log is given for independent indicators. */
    private double logMean(double[] times, ToDoubleFunction<LifeLaw> conditional) {
        return Quadrature.ofLog(
                        z -> {
                            List<WienerPassage> given = new ArrayList<>(margins.size());
                            for (WienerPassage margin : margins) {
                                given.add(margin.given(z));
                            }
                            return Normal.logDensity(z) + conditional.applyAsDouble(new IndependentSeries(given));
                        },
                        1e-11,
                        breaks(times))
                .logValue();
    }

    /** The body of z, where each indicator's survival gives way, and where that and the normal density balance. */
    private double[] breaks(double[] times) {
        DoubleStream.Builder breaks = DoubleStream.builder();
        double pull = 0;
        double precision = 1;
        for (int j = 0; j < times.length; j++) {
            WienerPassage margin = margins.get(j);
            double reading = margin.timeline().at(times[j]);
            double edge = (margin.distance() / reading - margin.drift()) / margin.driftSd();
            double width = Math.max(
                            Math.sqrt(margin.noise() / reading),
                            Math.min(margin.noise() / margin.distance(), 1e-3 * margin.driftSd()))
                    / margin.driftSd();
            double share = 1 / (1 + width * width);
            around(breaks, edge * share, Math.sqrt(1 - share));
            around(breaks, edge * share, 1);
            if (edge < 0 && width > 0) {
                pull += edge / (width * width);
                precision += 1 / (width * width);
            }
        }
        around(breaks, 0, 1);
        around(breaks, pull / precision, 1 / Math.sqrt(precision));
        return breaks.build().filter(Double::isFinite).toArray();
    }

    private static void around(DoubleStream.Builder breaks, double centre, double width) {
        for (double offset : OFFSETS) {
            breaks.add(centre + offset * width);
        }
    }
}
