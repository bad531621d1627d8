package dev.wearpath.life;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Quantity;
import dev.wearpath.Words;
import dev.wearpath.internal.life.LifeQuantity;
import dev.wearpath.internal.life.LifeTarget;
import java.io.Serializable;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A figure of the life distribution: R(t), F(t), f(t), Bp or MTTF, of the unit or of one indicator. Immutable. */
public final class Target extends LifeQuantity implements Quantity, Serializable {
    private static final long serialVersionUID = 1L;
    private static final String NUMBER = "((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)";
    private static final Pattern FORM =
            Pattern.compile("(?:([^.]+)\\.)?(?:([RFf])\\(\\s*" + NUMBER + "\\s*\\)|B" + NUMBER + "|MTTF)");

    /** Which figure. */
    public enum Kind {
        /** R(t), the share that survives to a time. */
        RELIABILITY,
        /** F(t), the share that has failed by a time. */
        UNRELIABILITY,
        /** f(t), the density of the time to failure. */
        DENSITY,
        /** Bp, the time by which p% have failed. */
        QUANTILE,
        /** MTTF, the mean time to failure. */
        MEAN
    }

    private final Kind kind;
    private final double argument;
    private final @Nullable String indicator;
    private final String name;

    private Target(Kind kind, double argument, @Nullable String indicator, String name) {
        super(new LifeTarget(LifeTarget.Kind.valueOf(kind.name()), argument, indicator, name));
        if (kind == Kind.QUANTILE && !(argument > 0 && argument < 1)) {
            throw new InvalidInputException(
                    "targets", name + " is not a quantile.", "Give a percentage between 0 and 100, as in B10.");
        }
        if (kind != Kind.MEAN && !(argument > 0 && Double.isFinite(argument))) {
            throw new InvalidInputException("targets", name + " has no positive time.", "Give one, as in R(365).");
        }
        this.kind = kind;
        this.argument = argument;
        this.indicator = indicator;
        this.name = name;
    }

    /** R(time). */
    public static Target reliability(double time) {
        return new Target(Kind.RELIABILITY, time, null, "R(" + Words.number(time) + ")");
    }

    /** F(time). */
    public static Target unreliability(double time) {
        return new Target(Kind.UNRELIABILITY, time, null, "F(" + Words.number(time) + ")");
    }

    /** f(time). */
    public static Target density(double time) {
        return new Target(Kind.DENSITY, time, null, "f(" + Words.number(time) + ")");
    }

    /** The time by which a share of the units has failed: 0.1 gives B10. */
    public static Target quantile(double share) {
        return new Target(Kind.QUANTILE, share, null, "B" + Words.number(100 * share));
    }

    /** MTTF. */
    public static Target mean() {
        return new Target(Kind.MEAN, 0, null, "MTTF");
    }

    /** A target as a study file spells it, such as {@code B10} or {@code torque.R(365)}; it keeps that name. */
    public static Target parse(String text) {
        String name = text.strip();
        Matcher form = FORM.matcher(name);
        if (!form.matches()) {
            throw new InvalidInputException(
                    "targets",
                    "'" + text + "' is not a life target.",
                    "Use R(t), F(t), f(t), Bp (such as B10) or MTTF, with NAME. in front for one indicator.");
        }
        String indicator = form.group(1);
        if (form.group(2) != null) {
            Kind kind = switch (form.group(2)) {
                case "R" -> Kind.RELIABILITY;
                case "F" -> Kind.UNRELIABILITY;
                default -> Kind.DENSITY;
            };
            return new Target(kind, Double.parseDouble(form.group(3)), indicator, name);
        }
        return form.group(4) == null
                ? new Target(Kind.MEAN, 0, indicator, name)
                : new Target(Kind.QUANTILE, Double.parseDouble(form.group(4)) / 100, indicator, name);
    }

    /** The same figure for one indicator alone. */
    public Target of(String oneIndicator) {
        String figure = indicator == null ? name : name.substring(indicator.length() + 1);
        return new Target(kind, argument, oneIndicator, oneIndicator + "." + figure);
    }

    /** Which figure. */
    public Kind kind() {
        return kind;
    }

    /** The time of R, F and f, the share of a quantile, and 0 for the mean. */
    public double argument() {
        return argument;
    }

    /** The indicator, if the target is of one alone. */
    public Optional<String> indicator() {
        return Optional.ofNullable(indicator);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Target that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
