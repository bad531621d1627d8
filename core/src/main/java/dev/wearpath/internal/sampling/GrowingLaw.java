package dev.wearpath.internal.sampling;

import dev.wearpath.internal.numeric.RandomStream;

/** Independent gamma or inverse Gaussian increments. They have no unit effect. */
final class GrowingLaw implements MarginalLaw {
    /** Draws an increment of mean 1, given its shape mean²/variance. */
    private interface Draw {
        double of(RandomStream random, double shape);
    }

    private final Pieces pieces;
    private final int indicator;
    private final Draw draw;

    private GrowingLaw(Pieces pieces, int indicator, Draw draw) {
        this.pieces = pieces;
        this.indicator = indicator;
        this.draw = draw;
    }

    static MarginalLaw gamma(Pieces pieces, int indicator) {
        return new GrowingLaw(pieces, indicator, GrowingLaw::drawGamma);
    }

    static MarginalLaw inverseGaussian(Pieces pieces, int indicator) {
        return new GrowingLaw(pieces, indicator, GrowingLaw::drawInverseGaussian);
    }

    @Override
    public Sampler sampler(RandomStream random) {
        return (beta, wear) -> {
            double level = 0;
            wear[0] = level;
            for (int piece = 0; piece < pieces.size(); piece++) {
                double mean = pieces.mean(indicator, piece);
                double shape = mean * mean / pieces.variance(indicator, piece);
                // A path that has levelled off gains nothing.
                if (mean > 0 && shape > 0) {
                    level += Double.isFinite(shape) ? mean * draw.of(random, shape) : mean;
                }
                wear[pieces.inspection(piece)] = level;
            }
        };
    }

    /** Marsaglia and Tsang's method. Commons RNG's would need an object for each shape, and so for each piece. */
    private static double drawGamma(RandomStream random, double shape) {
        double d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
        double c = 1 / Math.sqrt(9 * d);
        while (true) {
            double z = random.normal();
            double u = 1 - random.uniform();
            double root = 1 + c * z;
            double v = root * root * root;
            if (v > 0 && (u < 1 - 0.0331 * z * z * z * z || Math.log(u) < z * z / 2 + d * (1 - v + Math.log(v)))) {
                double shrink = shape < 1 ? Math.exp(Math.log1p(-random.uniform()) / shape) : 1;
                return d * v * shrink / shape;
            }
        }
    }

    /** Michael, Schucany and Haas's method, from the larger root: the smaller one cancels at tiny shapes. */
    private static double drawInverseGaussian(RandomStream random, double shape) {
        double z = random.normal();
        double half = z * z / (2 * shape);
        double larger = 1 + half + Math.sqrt(half) * Math.sqrt(half + 2);
        return random.uniform() * (1 + larger) < 1 ? larger : 1 / larger;
    }
}
