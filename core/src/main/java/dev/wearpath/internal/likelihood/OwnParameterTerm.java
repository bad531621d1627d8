package dev.wearpath.internal.likelihood;

import dev.wearpath.InvalidInputException;
import dev.wearpath.internal.parts.ModelParts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A term as a function also of the parameters that processes and transforms declare. It is built anew for each of their
 * values, and its derivatives with respect to them are differences of the fourth order, which a narrow ridge needs. So
 * no other term knows of them.
 */
public final class OwnParameterTerm implements LikelihoodTerm {
    private static final double STEP = 1e-3;

    // Twelve times the weights of the values from two steps below a point upward.
    private static final double[] CENTRAL = {1, -8, 0, 8, -1};
    private static final double[] FORWARD = {0, 0, -25, 48, -36, 16, -3};

    private final ModelParts parts;
    private final int[] slots;
    private final Function<ModelParts, LikelihoodTerm> build;
    private final Map<List<Double>, LikelihoodTerm> built = new HashMap<>();

    private OwnParameterTerm(ModelParts parts, Function<ModelParts, LikelihoodTerm> build) {
        this.parts = parts;
        this.build = build;
        slots = parts.ownSlots();
    }

    /** From a way to build the term for parts that are {@linkplain ModelParts#bind bound}. */
    public static LikelihoodTerm of(ModelParts parts, Function<ModelParts, LikelihoodTerm> build) {
        return parts.ownSlots().length == 0 ? build.apply(parts) : new OwnParameterTerm(parts, build);
    }

    @Override
    public double evaluate(double[] working, double[] gradient) {
        if (built.size() > 1 + 4 * slots.length) {
            built.clear();
        }
        for (int slot : slots) {
            double step = STEP * Math.max(1, Math.abs(working[slot]));
            double[] stencil = working[slot] - 2 * step > parts.domain(slot).floor() ? CENTRAL : FORWARD;
            double[] moved = working.clone();
            for (int i = 0; i < stencil.length; i++) {
                moved[slot] = working[slot] + (i - 2) * step;
                gradient[slot] +=
                        stencil[i] == 0 ? 0 : stencil[i] * at(moved, new double[working.length]) / (12 * step);
            }
        }
        return at(working, gradient);
    }

    private double at(double[] working, double[] gradient) {
        double[] values = parts.natural(working);
        if (!Arrays.stream(slots).allMatch(slot -> parts.domain(slot).contains(values[slot]))) {
            return Double.NEGATIVE_INFINITY;
        }
        try {
            List<Double> own =
                    Arrays.stream(slots).mapToObj(slot -> values[slot]).toList();
            return built.computeIfAbsent(own, key -> build.apply(parts.bind(values)))
                    .evaluate(working, gradient);
        } catch (InvalidInputException readingsOutsideTheTransform) {
            return Double.NEGATIVE_INFINITY;
        }
    }
}
