package dev.wearpath.bayes.internal;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.bayes.Prior;
import dev.wearpath.bayes.PriorInForce;
import dev.wearpath.internal.fit.Starts;
import dev.wearpath.internal.fit.Straightening;
import dev.wearpath.internal.likelihood.Cohort;
import dev.wearpath.internal.likelihood.Likelihood;
import dev.wearpath.internal.likelihood.Track;
import dev.wearpath.internal.model.Domain;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Slots;
import java.util.Arrays;
import java.util.List;

/** Weak priors, scaled by the size of the wear and the length of the test, so that no unit of measure matters. */
public final class DefaultPriors {
    /** On the log scale: a factor of 150 is one standard deviation. */
    private static final double WIDE = 5;

    private DefaultPriors() {}

    public static List<Coordinate> of(Likelihood likelihood) {
        Layout layout = Layout.of(likelihood.model());
        double[] units = new Starts(likelihood).units();
        Coordinate[] all = new Coordinate[layout.size()];
        for (int j = 0; j < layout.indicators(); j++) {
            Slots slots = layout.indicator(j);
            double end = end(likelihood, j);
            double wear = largestWear(likelihood, j);
            if (!(wear > 0)) {
                throw new InvalidInputException(
                        "data",
                        "The readings of " + slots.indicator().name() + " never change.",
                        "Check its column, or leave the indicator out.");
            }
            boolean curved = slots.shape() >= 0;
            double rate = curved ? wear : wear / end;
            Prior ofRate = slots.signedRate() ? Prior.normal(0, WIDE * rate) : Prior.lognormal(Math.log(rate), WIDE);
            all[slots.rate()] =
                    curved ? product(layout, slots.rate(), ofRate, 1, slots, end) : plain(layout, slots.rate(), ofRate);
            boolean onClock = curved && !slots.curvedBoundary();
            double noise = onClock ? wear : wear / Math.sqrt(end);
            Prior ofSigma = slots.sigmaDomain() == Domain.DEVIATION
                    ? Prior.halfNormal(noise)
                    : Prior.lognormal(Math.log(noise / 10), WIDE);
            all[slots.sigma()] = onClock
                    ? product(layout, slots.sigma(), ofSigma, 0.5, slots, end)
                    : plain(layout, slots.sigma(), ofSigma);
            for (int c = 0; c < slots.coefficients(); c++) {
                int slot = slots.coefficient(c);
                all[slot] = plain(layout, slot, Prior.normal(0, WIDE * units[slot]));
            }
            if (curved) {
                boolean power = layout.domain(slots.shape()) == Domain.EXPONENT;
                all[slots.shape()] =
                        plain(layout, slots.shape(), power ? Prior.lognormal(0, 1) : Prior.normal(0, WIDE / end));
            }
            if (slots.error() >= 0) {
                all[slots.error()] = plain(layout, slots.error(), Prior.halfNormal(wear));
            }
        }
        for (int e = 0; e < layout.effects(); e++) {
            all[layout.effectSlot(e)] = plain(layout, layout.effectSlot(e), Prior.halfNormal(0.5));
        }
        for (int i = layout.dependenceSlot(); i < all.length; i++) {
            all[i] = plain(
                    layout,
                    i,
                    switch (layout.domain(i)) {
                        case CORRELATION -> Prior.uniform(-1, 1);
                        case FREEDOM -> Prior.gamma(2, 10);
                        case REAL -> Prior.normal(0, 10);
                        default -> Prior.halfNormal(10);
                    });
        }
        return List.of(all);
    }

    private static Coordinate plain(Layout layout, int slot, Prior prior) {
        return new Coordinate(
                new PriorInForce(layout.parameters().get(slot), layout.name(slot), prior, true),
                layout.domain(slot),
                1,
                0,
                null,
                0);
    }

    private static Coordinate product(Layout layout, int slot, Prior prior, double power, Slots slots, double end) {
        String name = layout.name(slot) + "*Lambda(" + Words.number(end, 6) + (power == 1 ? ")" : ")^0.5");
        return new Coordinate(
                new PriorInForce(layout.parameters().get(slot), name, prior, true),
                layout.domain(slot),
                1,
                power,
                slots,
                end);
    }

    private static double end(Likelihood likelihood, int indicator) {
        return Straightening.end(likelihood, indicator);
    }

    /** The largest of the units' root sums of squared wear: their net wear, plus their scatter about a straight path. */
    private static double largestWear(Likelihood likelihood, int indicator) {
        double largest = 0;
        for (Cohort cohort : likelihood.cohorts()) {
            Track track = cohort.tracks().get(indicator);
            double scatter = Arrays.stream(track.scatter).sum() / cohort.units();
            for (int u = 0; u < cohort.units(); u++) {
                double sum = 0;
                for (int k = 0; k < track.size(); k++) {
                    sum += track.wear[u * track.size() + k];
                    largest = Math.max(largest, Math.sqrt(sum * sum + scatter));
                }
            }
        }
        return largest;
    }
}
