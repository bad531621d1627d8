package dev.wearpath.model;

import dev.wearpath.InvalidInputException;
import dev.wearpath.internal.Words;
import java.io.Serializable;

/** A stress that speeds up wear: its name, its law and its level in normal use. Immutable. */
public final class Stress implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final double BOLTZMANN_EV = 8.617333262e-5;

    private final String name;
    private final StressLaw law;
    private final double use;
    private final TemperatureUnit unit;

    private Stress(String name, StressLaw law, double use, TemperatureUnit unit) {
        this.name = name;
        this.law = law;
        this.use = use;
        this.unit = unit;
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

    /** The law's covariate x at a level; 0 at use. */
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

    /** The log of the part of the acceleration factor that has no coefficient: 0 except under Eyring's law. */
    public double logFixedFactor(double level) {
        return law == StressLaw.EYRING ? Math.log(unit.toKelvin(level) / unit.toKelvin(use)) : 0;
    }

    /**
     * Refuses a level at which the law has no meaning.
     *
     * @param place where the level was given, for the message
     */
    public void requireLevel(double level, String place) {
        if (Double.isFinite(level) && (law.isThermal() ? unit.toKelvin(level) > 0 : level > 0)) {
            return;
        }
        String given = "The level " + Words.number(level) + " of " + name;
        if (!Double.isFinite(level)) {
            throw new InvalidInputException(place, given + " is not a finite number.", "Give a number.");
        }
        if (law.isThermal() && unit.toKelvin(level) <= 0) {
            throw new InvalidInputException(
                    place, given + " is not above absolute zero.", "Check the level and its unit (C, K or F).");
        }
        if (law == StressLaw.POWER && level <= 0) {
            throw new InvalidInputException(
                    place,
                    given + " is not positive, which the power law needs.",
                    "Give a positive level, or use the exponential law.");
        }
    }

    @Override
    public String toString() {
        return name + " (" + Words.key(law) + ", use " + Words.number(use) + ")";
    }
}
