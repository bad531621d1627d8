package dev.wearpath.internal.sampling;

import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.numeric.RandomStream;
import dev.wearpath.model.Parameters;
import java.util.Arrays;

/** The law of a unit's factors β ~ N(1, sd²) on the rates of its indicators. Immutable. */
final class UnitEffects {
    private final double[] sd;
    private final int[] effectOf;

    UnitEffects(Parameters parameters) {
        Layout layout = Layout.of(parameters.model());
        double[] values = parameters.values();
        sd = new double[layout.effects()];
        Arrays.setAll(sd, effect -> values[layout.effectSlot(effect)]);
        effectOf = new int[parameters.model().indicators().size()];
        Arrays.setAll(effectOf, j -> layout.indicator(j).effect());
    }

    /** Fills in each indicator's β, which is 1 where it has no unit effect. */
    void draw(RandomStream random, double[] beta) {
        Arrays.fill(beta, 1);
        for (int effect = 0; effect < sd.length; effect++) {
            double factor = 1 + sd[effect] * random.normal();
            for (int j = 0; j < beta.length; j++) {
                if (effectOf[j] == effect) {
                    beta[j] = factor;
                }
            }
        }
    }
}
