package dev.wearpath.model;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import java.io.Serializable;
import java.util.Objects;

/** A stress that speeds up wear: its name, its law and its level in normal use. Immutable. */
public final class Stress implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final double BOLTZMANN_EV = 8.617333262e-5;

    private final String name;
    private final StressLaw law;
    private final double use;
    private final TemperatureUnit unit;

    private Stress(String name, StressLaw law, double use, TemperatureUnit unit) {
        this.name = Objects.requireNonNull(name);
        this.law = law;
        this.use = use;
        this.unit = Objects.requireNonNull(unit);
        requireLevel(use, "stresses." + name + ".use");
    }

    /** A stress under any law; temperatures are in °C. */
    public static Stress of(String name, StressLaw law, double use) {
        return new Stress(name, law, use, TemperatureUnit.CELSIUS);
    }

    /** A stress whose levels, if its law is thermal, are in the given unit. */
    public static Stress of(String name, StressLaw law, double use, TemperatureUnit unit) {
        return new Stress(name, law, use, unit);
    }

    /** A temperature in °C under the Arrhenius law. */
    public static Stress arrhenius(String name, double use) {
        return of(name, StressLaw.ARRHENIUS, use);
    }

    /** Its name. */
    public String name() {
        return name;
    }

    /** Its law. */
    public StressLaw law() {
        return law;
    }

    /** Its level in normal use. */
    public double use() {
        return use;
    }

    /** The unit of its levels, if its law is thermal. */
    public TemperatureUnit temperatureUnit() {
        return unit;
    }

    /** The law's covariate x at a level; 0 at use. It has no meaning at a level that {@link #requireLevel} refuses. */
    public double covariate(double level) {
        return switch (law) {
            case ARRHENIUS, EYRING -> (1 / unit.toKelvin(use) - 1 / unit.toKelvin(level)) / BOLTZMANN_EV;
            case POWER -> Math.log(level / use);
            case EXPONENTIAL -> level - use;
        };
    }

    /** The level whose covariate is x. */
    public double level(double x) {
        return switch (law) {
            case ARRHENIUS, EYRING -> unit.fromKelvin(1 / (1 / unit.toKelvin(use) - x * BOLTZMANN_EV));
            case POWER -> use * Math.exp(x);
            case EXPONENTIAL -> use + x;
        };
    }

    /**
     * Refuses a level at which the law has no meaning.
     *
     * @param place where the level was given, for the message
     */
    public void requireLevel(double level, String place) {
        if (!Double.isFinite(level)) {
            throw refusal(level, place, "is not a finite number.", "Give a number.");
        }
        InvalidInputException refusal = switch (law) {
            case ARRHENIUS, EYRING ->
                unit.toKelvin(level) > 0
                        ? null
                        : refusal(
                                level,
                                place,
                                "is not above absolute zero.",
                                "Check the level and its unit (C, K or F).");
            case POWER ->
                level > 0
                        ? null
                        : refusal(
                                level,
                                place,
                                "is not positive, which the power law needs.",
                                "Give a positive level, or use the exponential law.");
            case EXPONENTIAL -> null;
        };
        if (refusal != null) {
            throw refusal;
        }
    }

    private InvalidInputException refusal(double level, String place, String fault, String mend) {
        return new InvalidInputException(place, "The level " + Words.number(level) + " of " + name + " " + fault, mend);
    }

    @Override
    public String toString() {
        return name + " (" + Words.key(law) + ", use " + Words.number(use) + ")";
    }
}
