package dev.wearpath.internal.sampling;

import dev.wearpath.internal.numeric.RandomStream;

/** Independent normal increments, with a mean (at β = 1) and a standard deviation for each interval. */
final class WienerLaw implements MarginalLaw {
    private final double[] mean;
    private final double[] sd;

    WienerLaw(double[] mean, double[] sd) {
        this.mean = mean;
        this.sd = sd;
    }

    @Override
    public Sampler sampler(RandomStream random) {
        return (beta, wear) -> draw(random, beta, wear);
    }

    private void draw(RandomStream random, double beta, double[] wear) {
        double level = 0;
        wear[0] = level;
        for (int k = 0; k < mean.length; k++) {
            level += beta * mean[k] + sd[k] * random.normal();
            wear[k + 1] = level;
        }
    }
}
