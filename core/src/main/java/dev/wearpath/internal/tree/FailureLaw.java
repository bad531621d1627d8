package dev.wearpath.internal.tree;

/** When a basic event fails, in service. */
public sealed interface FailureLaw {
    /** ln R, which keeps the digits of both tails. */
    double logSurvival(double age);

    /** The age at which the cumulative hazard reaches a value; only of an event that ages. */
    default double ageAt(double hazard) {
        return Double.POSITIVE_INFINITY;
    }

    /** The share of its speed at which it ages as a warm spare. */
    default double dormancy() {
        return 1;
    }

    default double unreliability(double age) {
        return -Math.expm1(logSurvival(age));
    }

    record Exponential(double rate, double dormancy) implements FailureLaw {
        @Override
        public double logSurvival(double age) {
            return -rate * age;
        }

        @Override
        public double ageAt(double hazard) {
            return hazard / rate;
        }
    }

    record Weibull(double scale, double shape) implements FailureLaw {
        @Override
        public double logSurvival(double age) {
            return -Math.pow(age / scale, shape);
        }

        @Override
        public double ageAt(double hazard) {
            return scale * Math.pow(hazard, 1 / shape);
        }
    }

    /** Failed from the start with a probability, and otherwise never. */
    record Initial(double probability) implements FailureLaw {
        @Override
        public double logSurvival(double age) {
            return Math.log1p(-probability);
        }

        @Override
        public double unreliability(double age) {
            return probability;
        }
    }
}
