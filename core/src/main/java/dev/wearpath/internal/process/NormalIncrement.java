package dev.wearpath.internal.process;

import dev.wearpath.internal.life.Tails;
import dev.wearpath.internal.numeric.Normal;

enum NormalIncrement implements Increment {
    LAW;

    @Override
    public double logDensity(double wear, double mean, double variance) {
        return Normal.logDensity((wear - mean) / Math.sqrt(variance)) - Math.log(variance) / 2;
    }

    @Override
    public Tails tails(double wear, double mean, double variance) {
        double z = (wear - mean) / Math.sqrt(variance);
        return z < 0 ? Tails.ofLogF(Normal.logCdf(z)) : Tails.ofLogR(Normal.logCdf(-z));
    }

    @Override
    public double scatter(double wear, double average) {
        return (wear - average) * (wear - average);
    }

    @Override
    public double kernel(double average, double scatter, double mean, double variance, double[] slopes) {
        double square = (scatter + (average - mean) * (average - mean)) / variance;
        slopes[0] = (average - mean) / variance;
        slopes[1] = (square - 1) / (2 * variance);
        return -(square + Math.log(variance)) / 2;
    }

    @Override
    public double logBase(double wear) {
        return -Normal.LOG_ROOT_TWO_PI;
    }

    @Override
    public void information(double mean, double variance, double[] entries) {
        entries[0] = 1 / variance;
        entries[1] = 0;
        entries[2] = 0.5 / (variance * variance);
    }
}
