package dev.wearpath.simulation.internal;

import dev.wearpath.internal.copula.Draws;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;

/** A stream, as the copulas' samplers take it. */
record StreamDraws(RandomStream random) implements Draws {
    @Override
    public double uniform() {
        return Math.max(0x1p-54, random.uniform());
    }

    @Override
    public double normal() {
        return random.normal();
    }

    @Override
    public double gamma(double shape) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random.source(), shape, 1)
                .sample();
    }
}
