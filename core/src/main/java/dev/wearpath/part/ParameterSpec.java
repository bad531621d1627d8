package dev.wearpath.part;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What a parameter is: its name, its domain, its meaning and its unit. A part declares it under a short name, such as
 * {@code exponent}; a model lists it under the full one, {@code torque.exponent}. Immutable.
 *
 * <pre>{@code
 * ParameterSpec.of("half_life", Domain.POSITIVE, "Time to half of the final wear").withTimePower(1).withUnit("{time}")
 * }</pre>
 */
public final class ParameterSpec implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final Domain domain;
    private final String meaning;
    private final String unit;
    private final int timePower;
    private final String indicator;
    private final String stress;

    private ParameterSpec(
            String name, Domain domain, String meaning, String unit, int timePower, String indicator, String stress) {
        this.name = Objects.requireNonNull(name);
        this.domain = Objects.requireNonNull(domain);
        this.meaning = Objects.requireNonNull(meaning);
        this.unit = Objects.requireNonNull(unit);
        this.timePower = timePower;
        this.indicator = indicator;
        this.stress = stress;
    }

    /**
     * A parameter with no unit.
     *
     * @param meaning a few words for reports; {@code {stress}} stands for the name of a law's stress
     */
    public static ParameterSpec of(String name, Domain domain, String meaning) {
        return new ParameterSpec(name, domain, meaning, "", 0, "", "");
    }

    /** With a unit, in which {@code {time}}, {@code {reading}} and {@code {level}} stand for the study's own units. */
    public ParameterSpec withUnit(String template) {
        return new ParameterSpec(name, domain, meaning, template, timePower, indicator, stress);
    }

    /**
     * For a time scale's parameter that is a time (1) or a rate (−1). Its starts and priors then go by the test's
     * length.
     */
    public ParameterSpec withTimePower(int power) {
        return new ParameterSpec(name, domain, meaning, unit, power, indicator, stress);
    }

    /** As a parameter of an indicator, and of a stress unless that name is empty: under its full name. */
    public ParameterSpec ownedBy(String indicatorName, String stressName) {
        return new ParameterSpec(
                indicatorName + "." + stressName + name,
                domain,
                meaning.replace("{stress}", stressName),
                unit,
                timePower,
                indicatorName,
                stressName);
    }

    /** Its name. */
    public String name() {
        return name;
    }

    /** The values that it may take. */
    public Domain domain() {
        return domain;
    }

    /** What it stands for. */
    public String meaning() {
        return meaning;
    }

    /** The power of time in its unit, if it is a time scale's. */
    public int timePower() {
        return timePower;
    }

    /** The indicator that it belongs to, if it belongs to one. */
    public Optional<String> indicator() {
        return indicator.isEmpty() ? Optional.empty() : Optional.of(indicator);
    }

    /**
     * Its unit, such as "mm per day"; empty if it has none, or needs a unit of time or of stress that is not known.
     *
     * @param unitOf the unit of an indicator's readings or of a stress's levels, by name; empty if it is not known
     */
    public String unit(String timeUnit, UnaryOperator<String> unitOf) {
        String level = stress.isEmpty() ? "" : unitOf.apply(stress);
        if ((timeUnit.isEmpty() && unit.contains("{time}")) || (level.isEmpty() && unit.contains("{level}"))) {
            return "";
        }
        String reading = indicator.isEmpty() ? "" : unitOf.apply(indicator);
        return unit.replace("{time}", timeUnit)
                .replace("{level}", level)
                .replace("{reading}", reading)
                .strip();
    }

    @Override
    public String toString() {
        return name + " (" + domain.words() + ")";
    }
}
