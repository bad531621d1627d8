package dev.wearpath.diagnostics;

import dev.wearpath.diagnostics.Diagnostics.Rate;
import dev.wearpath.diagnostics.Residuals.Change;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.StressLevels;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rate that one level's readings show by themselves. */
final class LevelRates {
    private LevelRates() {}

    /** From one indicator's changes at the level, unit after unit and in the order of time. */
    static Optional<Rate> of(Parameters parameters, int indicator, StressLevels levels, List<Change> changes) {
        double wear = 0;
        double mean = 0;
        double variance = 0;
        Map<Integer, Double> unitMeans = new HashMap<>();
        for (int i = 0; i < changes.size(); i++) {
            Change change = changes.get(i);
            wear += change.wear();
            mean += change.mean();
            // The error of a reading between two changes cancels in their sum.
            boolean joined = i > 0
                    && changes.get(i - 1).unit() == change.unit()
                    && changes.get(i - 1).to() == change.from();
            variance += change.variance() + change.endError() + (joined ? -1 : 1) * change.startError();
            unitMeans.merge(change.unit(), change.mean(), Double::sum);
        }
        Layout layout = Layout.of(parameters.model());
        int effect = layout.indicator(indicator).effect();
        double unitSd = effect < 0 ? 0 : parameters.values()[layout.effectSlot(effect)];
        for (double unitMean : unitMeans.values()) {
            variance += Math.pow(unitSd * unitMean, 2);
        }
        String name = parameters.model().indicators().get(indicator).name();
        double fitted = parameters.get(name + ".rate") * parameters.accelerationFactor(name, levels);
        double exposure = mean / fitted;
        return exposure > 0
                ? Optional.of(new Rate(name, wear / exposure, Math.sqrt(Math.max(0, variance)) / exposure, fitted))
                : Optional.empty();
    }
}
