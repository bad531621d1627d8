package dev.wearpath.tree;

import dev.wearpath.life.Life;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.StressLevels;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** When a basic event fails. Its values are checked when the tree is built. */
public sealed interface Leaf {
    /** The chance that it has failed by a time, if it is in service from the start. */
    double unreliability(double time);

    /** A constant failure rate, of which the share {@code dormancy} holds while it waits as a warm spare. */
    record Exponential(double rate, double dormancy) implements Leaf {
        /** One that fails as fast waiting as working. */
        public Exponential(double rate) {
            this(rate, 1);
        }

        @Override
        public double unreliability(double time) {
            return -Math.expm1(-rate * time);
        }
    }

    /** A Weibull life. */
    record Weibull(double scale, double shape) implements Leaf {
        @Override
        public double unreliability(double time) {
            return -Math.expm1(-Math.pow(time / scale, shape));
        }
    }

    /** Failed from the start with this probability, and otherwise never. */
    record Probability(double value) implements Leaf {
        @Override
        public double unreliability(double time) {
            return value;
        }
    }

    /** The first passage of an indicator. Leaves with the same {@code Parameters} object belong to one unit. */
    record Degrading(Parameters parameters, String indicator, StressLevels levels) implements Leaf {
        /** In normal use. */
        public Degrading(Parameters parameters, String indicator) {
            this(parameters, indicator, StressLevels.none());
        }

        @Override
        public double unreliability(double time) {
            return Life.at(parameters, levels).of(indicator).unreliability(time);
        }
    }

    /** A fault that comes when {@code onset} fails; {@code degrees} gives the chance of each degree, 0 being none. */
    record Graded(Leaf onset, Map<Double, Double> degrees) implements Leaf {
        /** Copies the degrees, in rising order. */
        public Graded {
            degrees = Collections.unmodifiableMap(new TreeMap<>(degrees));
        }

        @Override
        public double unreliability(double time) {
            return onset.unreliability(time) * (1 - degrees.getOrDefault(0.0, 0.0));
        }
    }
}
