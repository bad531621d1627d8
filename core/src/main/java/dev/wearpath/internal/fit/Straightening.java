package dev.wearpath.internal.fit;

import dev.wearpath.internal.likelihood.Cohort;
import dev.wearpath.internal.likelihood.Likelihood;
import dev.wearpath.internal.model.Domain;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Slots;
import dev.wearpath.internal.model.Steps;
import dev.wearpath.internal.numeric.Smooth;
import java.util.ArrayList;
import java.util.List;

/**
 * Coordinates in which a likelihood's ridges are straight. Data fix a rate times Λ at the test's end, so a rate or a
 * variance that is not worked on as its log lies on a steep curve against the time scale's shape. Here it is replaced
 * by that product. The floors stay as they are. Immutable.
 */
public final class Straightening {
    private record Product(int slot, Slots slots, double end) {
        double span(double[] point) {
            return slots.clock().at(end, slots.shapeIn(point));
        }

        double logSpanSlope(double[] point) {
            return slots.clock().shapeSlope(end, span(point), slots.shapeIn(point)) / span(point);
        }
    }

    private final List<Product> products = new ArrayList<>();

    public Straightening(Likelihood likelihood) {
        Layout layout = Layout.of(likelihood.model());
        for (int j = 0; j < layout.indicators(); j++) {
            Slots slots = layout.indicator(j);
            if (slots.shape() >= 0 && slots.signedRate()) {
                products.add(new Product(slots.rate(), slots, end(likelihood, j)));
            }
            if (slots.shape() >= 0 && slots.sigmaDomain() == Domain.DEVIATION && !slots.curvedBoundary()) {
                products.add(new Product(slots.sigma(), slots, end(likelihood, j)));
            }
        }
    }

    public static double end(Likelihood likelihood, int indicator) {
        double end = 0;
        for (Cohort cohort : likelihood.cohorts()) {
            Steps steps = cohort.tracks().get(indicator).moments.steps();
            end = steps.size() == 0 ? end : Math.max(end, steps.end(steps.size() - 1));
        }
        return end;
    }

    /** From working coordinates. */
    public double[] straight(double[] working) {
        return lengths(working, working);
    }

    /** Lengths along each working coordinate at a point, in straight coordinates. */
    public double[] lengths(double[] lengths, double[] point) {
        double[] scaled = lengths.clone();
        for (Product product : products) {
            scaled[product.slot] *= product.span(point);
        }
        return scaled;
    }

    public double[] working(double[] straight) {
        return workingLengths(straight, straight);
    }

    /** The inverse of {@link #lengths}. */
    double[] workingLengths(double[] lengths, double[] point) {
        double[] scaled = lengths.clone();
        for (Product product : products) {
            scaled[product.slot] /= product.span(point);
        }
        return scaled;
    }

    private void fill(double[] straight, double[] working) {
        System.arraycopy(straight, 0, working, 0, working.length);
        for (int i = 0; i < products.size(); i++) {
            working[products.get(i).slot] /= products.get(i).span(straight);
        }
    }

    /** A function of the working coordinates, as one of the straight ones. It is not thread-safe. */
    public Smooth of(Smooth function, int size) {
        if (products.isEmpty()) {
            return function;
        }
        double[] working = new double[size];
        return (straight, gradient) -> {
            fill(straight, working);
            double value = function.evaluate(working, gradient);
            for (int i = 0; i < products.size(); i++) {
                Product product = products.get(i);
                gradient[product.slots.shape()] -=
                        gradient[product.slot] * working[product.slot] * product.logSpanSlope(working);
                gradient[product.slot] /= product.span(working);
            }
            return value;
        };
    }

    /** Turns a covariance in straight coordinates into one in working coordinates, in place. */
    void toWorking(double[][] covariance, double[] working) {
        for (Product product : products) {
            double own = 1 / product.span(working);
            double cross = -working[product.slot] * product.logSpanSlope(working);
            int slot = product.slot;
            int shape = product.slots.shape();
            for (int i = 0; i < working.length; i++) {
                covariance[slot][i] = own * covariance[slot][i] + cross * covariance[shape][i];
            }
            for (double[] row : covariance) {
                row[slot] = own * row[slot] + cross * row[shape];
            }
        }
    }
}
