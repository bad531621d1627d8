package dev.wearpath.bayes.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ConvergenceTest {
    /** The references are from R's posterior package, on the same series. */
    @Test
    void agreesWithThePosteriorPackage() {
        double[][] chains = new double[4][200];
        long state = 1;
        for (int c = 0; c < 4; c++) {
            double level = 0;
            for (int i = 0; i < 200; i++) {
                state = state * 16_807 % 2_147_483_647;
                level = 0.7 * level + state / 2_147_483_647.0 - 0.5;
                chains[c][i] = Math.exp(level) + 0.05 * c;
            }
        }
        Convergence found = new Convergence(chains);
        assertThat(found.rhat()).isCloseTo(1.0147710333, within(1e-8));
        assertThat(found.bulkEss()).isCloseTo(162.76015856, within(1e-6));
        assertThat(found.tailEss()).isCloseTo(329.93314304, within(1e-6));
        assertThat(found.medianError()).isCloseTo(0.034521907337, within(0.002));
    }

    @Test
    void equalDrawsHaveNoDiagnostics() {
        Convergence equal = new Convergence(new double[4][100]);
        assertThat(equal.rhat()).isNaN();
        assertThat(equal.bulkEss()).isNaN();
    }
}
