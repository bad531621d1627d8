package dev.wearpath.diagnostics;

import dev.wearpath.diagnostics.Diagnostics.Rate;
import dev.wearpath.diagnostics.Residuals.Change;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.StressLevels;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rate that one indicator's readings at one level show by themselves. */
final class LevelRates {
    private double wear;
    private double mean;
    private double variance;
    private double unitMean;
    private double earlierUnitSquares;
    private @Nullable Change last;

    /** Takes the changes unit after unit, and in the order of time. */
    void add(Change change) {
        boolean sameUnit = last != null && last.unit() == change.unit();
        // The error of a reading between two changes cancels in their sum.
        boolean joined = last != null && sameUnit && last.to() == change.from();
        wear += change.wear();
        mean += change.mean();
        variance += change.variance() + change.endError() + (joined ? -1 : 1) * change.startError();
        if (!sameUnit) {
            earlierUnitSquares += unitMean * unitMean;
            unitMean = 0;
        }
        unitMean += change.mean();
        last = change;
    }

    Optional<Rate> rate(Parameters parameters, int indicator, StressLevels levels) {
        Layout layout = Layout.of(parameters.model());
        int effect = layout.indicator(indicator).effect();
        double unitSd = effect < 0 ? 0 : parameters.values()[layout.effectSlot(effect)];
        double whole = variance + unitSd * unitSd * (earlierUnitSquares + unitMean * unitMean);
        String name = parameters.model().indicators().get(indicator).name();
        double fitted = parameters.get(name + ".rate") * parameters.accelerationFactor(name, levels);
        double exposure = mean / fitted;
        return exposure > 0
                ? Optional.of(new Rate(name, wear / exposure, Math.sqrt(Math.max(0, whole)) / exposure, fitted))
                : Optional.empty();
    }
}
