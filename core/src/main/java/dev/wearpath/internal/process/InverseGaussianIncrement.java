package dev.wearpath.internal.process;

import dev.wearpath.internal.life.Tails;
import dev.wearpath.internal.life.WienerPassage;
import dev.wearpath.internal.model.Clock;
import dev.wearpath.internal.numeric.Logs;
import dev.wearpath.internal.numeric.Normal;

/** With shape λ = mean³/variance, ln f = ½ ln(λ/2πy³) − λ(y − mean)²/(2·mean²·y). */
enum InverseGaussianIncrement implements GrowingIncrement {
    LAW;

    @Override
    public double logDensity(double wear, double mean, double variance) {
        if (wear <= 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double square = (wear - mean) * (wear - mean) * mean / (variance * wear);
        return logBase(wear) + 1.5 * Math.log(mean) - (Math.log(variance) + square) / 2;
    }

    /** It is the law of the time that a Wiener process of drift 1 takes to reach the mean. */
    @Override
    public Tails tails(double wear, double mean, double variance) {
        if (wear <= 0 || Double.isInfinite(mean)) {
            return Tails.NONE_FAILED;
        }
        return mean == 0
                ? Tails.ALL_FAILED
                : new WienerPassage(1, 0, variance / mean, mean, Clock.LINEAR, 0).tails(wear);
    }

    @Override
    public double scatter(double wear, double average) {
        return (wear - average) * (wear - average) / (wear * average * average);
    }

    @Override
    public double kernel(double average, double scatter, double mean, double variance, double[] slopes) {
        double miss = average - mean;
        double square = (mean * mean * scatter + miss * miss / average) * mean / variance;
        double byLogShape = (1 - square) / 2;
        slopes[0] = miss / variance + 3 * byLogShape / mean;
        slopes[1] = -byLogShape / variance;
        return (Math.log(mean * mean * mean / variance) - square) / 2;
    }

    @Override
    public double logBase(double wear) {
        return -1.5 * Math.log(wear) - Normal.LOG_ROOT_TWO_PI;
    }

    @Override
    public void information(double mean, double variance, double[] entries) {
        entries[0] = 1 / variance + 4.5 / (mean * mean);
        entries[1] = -1.5 / (mean * variance);
        entries[2] = 0.5 / (variance * variance);
    }

    @Override
    public double guessLogWear(Tails u, double score, double variance) {
        double half = Math.abs(score) * Math.sqrt(variance) / 2;
        return 2 * Math.copySign(Math.log(half + Math.sqrt(1 + half * half)), score) - Logs.log1p(variance / 2);
    }

    @Override
    public double logTailArea(double wear, double mean, double variance) {
        double distance = Math.abs(wear - mean);
        double perLength = Math.sqrt(mean / (variance * wear));
        double z = distance * perLength;
        double sum = (wear + mean) * Normal.mills((wear + mean) * perLength) - distance * Normal.mills(z);
        return Normal.logDensity(z) + Math.log(Math.max(0, sum));
    }
}
