package org.example;

import dev.wearpath.part.Domain;
import dev.wearpath.part.IncrementLaw;
import dev.wearpath.part.ParameterSpec;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/**
 * Steady gamma wear, plus shocks that come at random. Given N shocks, which is a Poisson number, an increment is gamma
 * with the shape k + 6N.
 *
 * @param shocks the wear from shocks over the steady wear
 */
public record ShockedGamma(double shocks) implements IncrementLaw {
    private static final double SHOCK_SHAPE = 6;

    /** A study file finds the process through this. */
    public ShockedGamma() {
        this(1);
    }

    @Override
    public String key() {
        return "shocked-gamma";
    }

    @Override
    public List<ParameterSpec> parameters() {
        return List.of(ParameterSpec.of("shocks", Domain.POSITIVE, "Wear from shocks over steady wear"));
    }

    @Override
    public IncrementLaw with(double... values) {
        return new ShockedGamma(values[0]);
    }

    @Override
    public double logDensity(double wear, double mean, double variance) {
        return overShocks(wear, mean, variance, (shape, x) -> shape * Math.log(x) - x - LogGamma.value(shape))
                - Math.log(wear);
    }

    @Override
    public double logCumulative(double wear, double mean, double variance) {
        return overShocks(wear, mean, variance, (shape, x) -> Math.log(RegularizedGamma.P.value(shape, x)));
    }

    @Override
    public double logSurvival(double wear, double mean, double variance) {
        return overShocks(wear, mean, variance, (shape, x) -> Math.log(RegularizedGamma.Q.value(shape, x)));
    }

    @Override
    public double draw(UniformRandomProvider random, double mean, double variance) {
        double scale = scale(mean, variance);
        double steady = mean / (scale * (1 + shocks));
        int count = PoissonSampler.of(random, shocks * steady / SHOCK_SHAPE).sample();
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, steady + SHOCK_SHAPE * count, scale)
                .sample();
    }

    private double scale(double mean, double variance) {
        return variance / mean * (1 + shocks) / (1 + shocks * (SHOCK_SHAPE + 1));
    }

    /**
     * ln of the mean, over the number of shocks, of a gamma law's figure. It is given in logs, by shape and scaled
     * wear.
     */
    private double overShocks(double wear, double mean, double variance, DoubleBinaryOperator logFigure) {
        double scale = scale(mean, variance);
        double steady = mean / (scale * (1 + shocks));
        double expected = shocks * steady / SHOCK_SHAPE;
        double logExpected = Math.log(expected);
        // The terms have one peak, near this count, so the sum goes outward until they no longer matter.
        double middle = Math.floor(expected * Math.pow(wear / mean, SHOCK_SHAPE / (SHOCK_SHAPE + 1)));
        double top = Double.NEGATIVE_INFINITY;
        double sum = 0;
        for (int side = 1; side >= -1; side -= 2) {
            for (int i = side > 0 ? 0 : 1; middle + side * i >= 0 && i < 100_000; i++) {
                double count = middle + side * i;
                double term = count * logExpected
                        - expected
                        - LogGamma.value(count + 1)
                        + logFigure.applyAsDouble(steady + SHOCK_SHAPE * count, wear / scale);
                if (!(term > top - 36)) {
                    break;
                }
                sum = term > top ? sum * Math.exp(top - term) + 1 : sum + Math.exp(term - top);
                top = Math.max(top, term);
            }
        }
        return top + Math.log(sum);
    }
}
