package dev.wearpath.internal.process;

import dev.wearpath.internal.numeric.Normal;
import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.internal.numeric.Tails;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The inverse Gaussian process (Wang and Xu, 2010). With shape λ = mean³/variance, ln f = ½ ln(λ/2πy³) − λ(y −
 * mean)²/(2·mean²·y).
 */
public enum InverseGaussianIncrement implements Tweedie {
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
        return mean == 0 ? Tails.ALL_FAILED : NormalIncrement.firstPassage(1, 0, variance / mean, mean, wear);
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
    public double logTailArea(double wear, double mean, double variance) {
        double distance = Math.abs(wear - mean);
        double perLength = Math.sqrt(mean / (variance * wear));
        double z = distance * perLength;
        double sum = (wear + mean) * Normal.mills((wear + mean) * perLength) - distance * Normal.mills(z);
        return Normal.logDensity(z) + Math.log(Math.max(0, sum));
    }

    @Override
    public String key() {
        return "inverse-gaussian";
    }

    @Override
    public double effectPower() {
        return 3;
    }

    @Override
    public double canonical(double beta) {
        return (1 - 1 / (beta * beta)) / 2;
    }

    @Override
    public double halfDeviance(double beta) {
        return (1 - 1 / beta) * (1 - 1 / beta) / 2;
    }

    /** Michael, Schucany and Haas's (1976) method, from the larger root: the smaller one cancels at tiny shapes. */
    @Override
    public double draw(UniformRandomProvider random, double mean, double variance) {
        double z = RandomStream.normal(random);
        double half = z * z / (2 * (mean * mean / variance));
        double larger = 1 + half + Math.sqrt(half) * Math.sqrt(half + 2);
        return mean * (random.nextDouble() * (1 + larger) < 1 ? larger : 1 / larger);
    }
}
