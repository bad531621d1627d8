package dev.wearpath.benchmarks;

import dev.wearpath.internal.numeric.Normal;
import java.util.SplittableRandom;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The bare calls that bound the kernels. Each has its own loop, so that no dispatch is timed with it. */
public enum Primitive {
    LOG,
    EXP,
    POW,
    LOG_GAMMA,
    DIGAMMA,
    NORMAL_CDF,
    NORMAL_DRAW;

    static final int CALLS = 4096;
    private static final double[] ARGUMENTS =
            new SplittableRandom(1).doubles(CALLS, 0.1, 30).toArray();

    /** The sum of {@link #CALLS} calls. */
    double batch(long seed) {
        return switch (this) {
            case LOG -> logs();
            case EXP -> exps();
            case POW -> powers();
            case LOG_GAMMA -> logGammas();
            case DIGAMMA -> digammas();
            case NORMAL_CDF -> normalCdfs();
            case NORMAL_DRAW -> normalDraws(seed);
        };
    }

    private static double logs() {
        double sum = 0;
        for (double x : ARGUMENTS) {
            sum += Math.log(x);
        }
        return sum;
    }

    private static double exps() {
        double sum = 0;
        for (double x : ARGUMENTS) {
            sum += Math.exp(-x);
        }
        return sum;
    }

    private static double powers() {
        double sum = 0;
        for (double x : ARGUMENTS) {
            sum += Math.pow(x, 1.2);
        }
        return sum;
    }

    private static double logGammas() {
        double sum = 0;
        for (double x : ARGUMENTS) {
            sum += LogGamma.value(x);
        }
        return sum;
    }

    private static double digammas() {
        double sum = 0;
        for (double x : ARGUMENTS) {
            sum += Digamma.value(x);
        }
        return sum;
    }

    private static double normalCdfs() {
        double sum = 0;
        for (double x : ARGUMENTS) {
            sum += Normal.cdf(x / 5 - 3);
        }
        return sum;
    }

    private static double normalDraws(long seed) {
        var normal = ZigguratSampler.NormalizedGaussian.of(new XoRoShiRo128PlusPlus(seed, 0x9e3779b97f4a7c15L));
        double sum = 0;
        for (int i = 0; i < CALLS; i++) {
            sum += normal.sample();
        }
        return sum;
    }
}
