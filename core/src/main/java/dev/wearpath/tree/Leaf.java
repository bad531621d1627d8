package dev.wearpath.tree;

import dev.wearpath.model.Parameters;
import dev.wearpath.model.StressLevels;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** When a basic event fails. Its values are checked when the tree is built. */
public sealed interface Leaf {

    /** A constant failure rate, of which the share {@code dormancy} holds while it waits as a warm spare. */
    record Exponential(double rate, double dormancy) implements Leaf {
        /** One that fails as fast waiting as working. */
        public Exponential(double rate) {
            this(rate, 1);
        }
    }

    /** A Weibull life. */
    record Weibull(double scale, double shape) implements Leaf {}

    /** Failed from the start with this probability, and otherwise never. */
    record Probability(double value) implements Leaf {}

    /** The first passage of an indicator. Leaves with the same {@code Parameters} object belong to one unit. */
    record Degrading(Parameters parameters, String indicator, StressLevels levels) implements Leaf {
        /** In normal use. */
        public Degrading(Parameters parameters, String indicator) {
            this(parameters, indicator, StressLevels.none());
        }
    }

    /** A fault that comes when {@code onset} fails; {@code degrees} gives the chance of each degree, 0 being none. */
    record Graded(Leaf onset, Map<Double, Double> degrees) implements Leaf {
        /** Copies the degrees, in rising order. */
        public Graded {
            degrees = Collections.unmodifiableMap(new TreeMap<>(degrees));
        }
    }
}
