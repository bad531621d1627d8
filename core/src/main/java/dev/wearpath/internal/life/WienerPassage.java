package dev.wearpath.internal.life;

import dev.wearpath.internal.model.Clock;
import dev.wearpath.internal.numeric.Logs;
import dev.wearpath.internal.numeric.Normal;

/**
 * The first passage of a Wiener process on the clock L = Λ(t), whose drift is normal among units.
 *
 * <p>With S² = s²L² + σ²L, a = (μL − D)/S and b = a + 2D(1 + s²L/σ²)/S, F = Φ(a) + exp((b² − a²)/2)·Φ(−b). The second
 * term is φ(a) times Mills's ratio at b, which cannot overflow.
 *
 * @param drift μ
 * @param driftSd s
 * @param noise σ²
 * @param distance D
 */
public record WienerPassage(double drift, double driftSd, double noise, double distance, Timeline timeline)
        implements LifeLaw {
    public WienerPassage(double drift, double driftSd, double noise, double distance, Clock clock, double shape) {
        this(drift, driftSd, noise, distance, new Timeline(clock, shape, 0));
    }

    /** That of a unit whose drift is so many standard deviations above the mean. */
    WienerPassage given(double z) {
        return new WienerPassage(drift + z * driftSd, 0, noise, distance, timeline);
    }

    @Override
    public Tails tails(double time) {
        return tailsOnClock(timeline.at(time));
    }

    Tails tailsOnClock(double reading) {
        if (reading == 0) {
            return Tails.NONE_FAILED;
        }
        // Per unit of L, so that L may be infinite.
        double spread = Math.sqrt(driftSd * driftSd + noise / reading);
        double excess = drift - distance / reading;
        if (spread == 0) {
            if (excess >= 0) {
                return Tails.ALL_FAILED;
            }
            return noise == 0 ? Tails.NONE_FAILED : Tails.ofLogF(2 * drift * distance / noise);
        }
        double a = excess / spread;
        if (noise == 0) {
            return a < 0 ? Tails.ofLogF(Normal.logCdf(a)) : Tails.ofLogR(Normal.logCdf(-a));
        }
        double gap = 2 * distance * spread / noise;
        double b = a + gap;
        if (a > -1) {
            double logR = Normal.logDensity(a) + Math.log(Normal.millsDrop(a, gap));
            return Tails.ofLogR(logR);
        }
        double reflected =
                b > 0 ? Normal.logDensity(a) + Math.log(Normal.mills(b)) : gap * (a + gap / 2) + Normal.logCdf(-b);
        return Tails.ofLogF(Logs.add(Normal.logCdf(a), reflected));
    }

    @Override
    public double logDensity(double time) {
        double reading = timeline.at(time);
        double spread = Math.sqrt(driftSd * driftSd + noise / reading);
        if (reading == 0 || spread == 0 || Double.isInfinite(reading) || Double.isInfinite(time)) {
            return Double.NEGATIVE_INFINITY;
        }
        return Normal.logDensity((drift - distance / reading) / spread)
                + Math.log(distance * timeline.speed(time) / spread)
                - 2 * Math.log(reading);
    }

    @Override
    public double guess(double z) {
        double reading = distance / Math.max(drift, noise / distance);
        double variation = Math.sqrt(driftSd * driftSd * reading * reading + noise * reading) / distance;
        double time = timeline.time(reading * Math.exp(z * Math.min(1, variation)));
        return time > 0 && Double.isFinite(time) ? time : 1;
    }
}
