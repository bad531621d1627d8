package dev.wearpath.model;

import dev.wearpath.Words;
import dev.wearpath.internal.parts.StressForm;
import dev.wearpath.part.AccelerationLaw;
import java.io.Serializable;
import java.util.Objects;

/** A stress that speeds up wear: its name, its law and its level in normal use. Immutable. */
public final class Stress implements Serializable {
    private static final long serialVersionUID = 1L;

    final StressForm form;
    private final TemperatureUnit unit;

    private Stress(String name, AccelerationLaw law, double use, TemperatureUnit unit) {
        this.unit = Objects.requireNonNull(unit);
        TemperatureUnit seen = law.isThermal() ? unit : TemperatureUnit.KELVIN;
        form = new StressForm(Objects.requireNonNull(name), law, use, seen.offset, seen.perKelvin);
        requireLevel(use, "stresses." + name + ".use");
    }

    /** A stress under a built-in law; temperatures are in °C. */
    public static Stress of(String name, StressLaw law, double use) {
        return new Stress(name, law, use, TemperatureUnit.CELSIUS);
    }

    /** A stress under a built-in law, whose levels, if that is thermal, are in the given unit. */
    public static Stress of(String name, StressLaw law, double use, TemperatureUnit unit) {
        return new Stress(name, law, use, unit);
    }

    /** A stress under any law; temperatures are in °C. */
    public static Stress of(String name, AccelerationLaw law, double use) {
        return new Stress(name, law, use, TemperatureUnit.CELSIUS);
    }

    /** A stress under any law, whose levels, if that is thermal, are in the given unit. */
    public static Stress of(String name, AccelerationLaw law, double use, TemperatureUnit unit) {
        return new Stress(name, law, use, unit);
    }

    /** A temperature in °C under the Arrhenius law. */
    public static Stress arrhenius(String name, double use) {
        return of(name, StressLaw.ARRHENIUS, use);
    }

    /** Its name. */
    public String name() {
        return form.name();
    }

    /** Its law, which must be a built-in one; {@link #accelerationLaw} gives any. */
    public StressLaw law() {
        return Parts.builtIn(StressLaw.class, form.law(), "accelerationLaw");
    }

    /** Its law. */
    public AccelerationLaw accelerationLaw() {
        return form.law();
    }

    /** Its level in normal use. */
    public double use() {
        return form.use();
    }

    /** The unit of its levels, if its law is thermal. */
    public TemperatureUnit temperatureUnit() {
        return unit;
    }

    /**
     * The law's first covariate x at a level; 0 at use. It has no meaning at a level that {@link #requireLevel}
     * refuses.
     */
    public double covariate(double level) {
        return form.covariate(0, level);
    }

    /** The level whose first covariate is x. */
    public double level(double x) {
        return form.level(x);
    }

    /**
     * Refuses a level at which the law has no meaning.
     *
     * @param place where the level was given, for the message
     */
    public void requireLevel(double level, String place) {
        form.requireLevel(level, place);
    }

    @Override
    public String toString() {
        return name() + " (" + form.law().key() + ", use " + Words.number(use()) + ")";
    }
}
