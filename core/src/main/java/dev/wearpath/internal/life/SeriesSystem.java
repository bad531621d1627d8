package dev.wearpath.internal.life;

import java.util.List;

/** The first failure among indicators whose own laws are known. */
interface SeriesSystem extends LifeLaw {
    List<? extends LifeLaw> margins();

    @Override
    default double guess(double z) {
        double least = Double.MAX_VALUE;
        for (LifeLaw margin : margins()) {
            least = Math.min(least, margin.guess(z));
        }
        return least;
    }

    @Override
    default LifeLaw margin(int indicator) {
        return margins().get(indicator);
    }
}
