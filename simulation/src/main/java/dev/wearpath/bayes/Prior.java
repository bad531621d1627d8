package dev.wearpath.bayes;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.internal.numeric.Normal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.jspecify.annotations.Nullable;

/** A prior law for one quantity. Immutable. */
public final class Prior {
    private static final Pattern FORM = Pattern.compile("([a-z-]+)\\s*\\(([^,()]+)(?:,([^,()]+))?\\)");
    private static final String MEND = "Use normal(mean, sd), lognormal(mean of ln, sd of ln), half-normal(sd),"
            + " uniform(low, high), gamma(shape, scale) or inverse-gamma(shape, scale).";

    private enum Family {
        NORMAL,
        LOGNORMAL,
        HALF_NORMAL,
        UNIFORM,
        GAMMA,
        INVERSE_GAMMA
    }

    private final Family family;
    private final double first;
    private final double second;
    private final double constant;

    private Prior(Family family, double first, double second) {
        this.family = family;
        this.first = first;
        this.second = second;
        boolean sound = switch (family) {
            case NORMAL, LOGNORMAL -> second > 0;
            case HALF_NORMAL -> first == 0 && second > 0;
            case UNIFORM -> first < second;
            case GAMMA, INVERSE_GAMMA -> first > 0 && second > 0;
        };
        if (!sound || !Double.isFinite(second - first)) {
            throw new InvalidInputException(
                    "priors",
                    Words.key(family) + "(" + Words.number(first) + ", " + Words.number(second) + ") is not a law.",
                    "Give a positive sd, shape and scale, a low limit below the high one, and no centre to a half-normal.");
        }
        constant = switch (family) {
            case NORMAL, LOGNORMAL -> -Math.log(second) - Normal.LOG_ROOT_TWO_PI;
            case HALF_NORMAL -> Math.log(2 / second) - Normal.LOG_ROOT_TWO_PI;
            case UNIFORM -> -Math.log(second - first);
            case GAMMA -> -first * Math.log(second) - LogGamma.value(first);
            case INVERSE_GAMMA -> first * Math.log(second) - LogGamma.value(first);
        };
    }

    /** A normal law. */
    public static Prior normal(double mean, double sd) {
        return new Prior(Family.NORMAL, mean, sd);
    }

    /** The law whose natural log is normal with this mean and standard deviation. */
    public static Prior lognormal(double mean, double sd) {
        return new Prior(Family.LOGNORMAL, mean, sd);
    }

    /** The positive half of a normal law about 0. */
    public static Prior halfNormal(double sd) {
        return new Prior(Family.HALF_NORMAL, 0, sd);
    }

    /** A uniform law. */
    public static Prior uniform(double low, double high) {
        return new Prior(Family.UNIFORM, low, high);
    }

    /** A gamma law, with mean shape × scale. */
    public static Prior gamma(double shape, double scale) {
        return new Prior(Family.GAMMA, shape, scale);
    }

    /** The law of the scale divided by a standard gamma variable. */
    public static Prior inverseGamma(double shape, double scale) {
        return new Prior(Family.INVERSE_GAMMA, shape, scale);
    }

    /** A prior as a study file spells it, such as {@code lognormal(0, 100)}; refuses any other text. */
    public static Prior parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (form.matches()) {
            for (Family family : Family.values()) {
                boolean single = form.group(3) == null;
                if (Words.key(family).equals(form.group(1)) && (!single || family == Family.HALF_NORMAL)) {
                    double given = number(form.group(2));
                    return single ? halfNormal(given) : new Prior(family, given, number(form.group(3)));
                }
            }
        }
        throw new InvalidInputException("priors", "'" + text + "' is not a prior.", MEND);
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new InvalidInputException("priors", "'" + text.strip() + "' is not a number.", MEND);
        }
    }

    /** The lower end of its support. */
    public double lower() {
        return family == Family.NORMAL ? Double.NEGATIVE_INFINITY : family == Family.UNIFORM ? first : 0;
    }

    /** The upper end of its support. */
    public double upper() {
        return family == Family.UNIFORM ? second : Double.POSITIVE_INFINITY;
    }

    /** The density at a value. */
    public double density(double x) {
        return Math.exp(logDensity(x));
    }

    /** The log of the density; −∞ outside the support. */
    public double logDensity(double x) {
        if (x < lower()
                || x > upper()
                || (x == 0 && lower() == 0 && family != Family.UNIFORM && family != Family.HALF_NORMAL)) {
            return Double.NEGATIVE_INFINITY;
        }
        return constant
                + switch (family) {
                    case NORMAL, HALF_NORMAL -> halfSquare(x);
                    case LOGNORMAL -> halfSquare(Math.log(x)) - Math.log(x);
                    case UNIFORM -> 0;
                    case GAMMA -> (first - 1) * Math.log(x) - x / second;
                    case INVERSE_GAMMA -> -(first + 1) * Math.log(x) - second / x;
                };
    }

    private double halfSquare(double x) {
        double z = (x - first) / second;
        return -z * z / 2;
    }

    /** The derivative of the log density, inside the support. */
    public double logDensitySlope(double x) {
        return switch (family) {
            case NORMAL, HALF_NORMAL -> (first - x) / second / second;
            case LOGNORMAL -> ((first - Math.log(x)) / second / second - 1) / x;
            case UNIFORM -> 0;
            case GAMMA -> (first - 1) / x - 1 / second;
            case INVERSE_GAMMA -> (second / x - first - 1) / x;
        };
    }

    /** The probability of a value of at most x. */
    public double probabilityAtMost(double x) {
        if (x <= lower() || x >= upper()) {
            return x <= lower() ? 0 : 1;
        }
        return switch (family) {
            case NORMAL -> Normal.cdf((x - first) / second);
            case LOGNORMAL -> Normal.cdf((Math.log(x) - first) / second);
            case HALF_NORMAL -> 2 * Normal.cdf(x / second) - 1;
            case UNIFORM -> (x - first) / (second - first);
            case GAMMA -> RegularizedGamma.P.value(first, x / second);
            case INVERSE_GAMMA -> RegularizedGamma.Q.value(first, second / x);
        };
    }

    /** The value below which a share of the law lies; that of a very vague law may be 0 or infinite. */
    public double quantile(double share) {
        if (!(share > 0 && share < 1)) {
            throw notAShare(share);
        }
        return switch (family) {
            case NORMAL -> first + second * Normal.quantile(share);
            case LOGNORMAL -> Math.exp(first + second * Normal.quantile(share));
            case HALF_NORMAL -> -second * Normal.quantile((1 - share) / 2);
            case UNIFORM -> first + share * (second - first);
            case GAMMA -> GammaDistribution.of(first, second).inverseCumulativeProbability(share);
            case INVERSE_GAMMA -> second / GammaDistribution.of(first, 1).inverseSurvivalProbability(share);
        };
    }

    static InvalidInputException notAShare(double share) {
        return new InvalidInputException(
                "", "The share " + Words.number(share) + " is not between 0 and 1.", "Give one such as 0.05.");
    }

    /** With its spread multiplied, about the same centre. A uniform law states hard limits, and stays. */
    Prior widened(double factor) {
        double square = factor * factor;
        return switch (family) {
            case NORMAL, LOGNORMAL, HALF_NORMAL -> new Prior(family, first, second * factor);
            case UNIFORM -> this;
            case GAMMA -> gamma(first / square, second * square);
            case INVERSE_GAMMA -> inverseGamma(first / square, second / square);
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Prior that
                && family == that.family
                && Double.compare(first, that.first) == 0
                && Double.compare(second, that.second) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(family.name(), first, second);
    }

    /** As a study file spells it, to six digits. */
    @Override
    public String toString() {
        return Words.key(family) + "(" + (family == Family.HALF_NORMAL ? "" : Words.number(first, 6) + ", ")
                + Words.number(second, 6) + ")";
    }

    /** With every bit of its numbers. */
    String exact() {
        return Words.key(family) + "(" + Double.toHexString(first) + ", " + Double.toHexString(second) + ")";
    }
}
