package dev.wearpath.internal.model;

import dev.wearpath.InvalidInputException;
import dev.wearpath.internal.Problems;
import dev.wearpath.internal.Words;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameter;
import dev.wearpath.model.Stress;
import dev.wearpath.model.UnitEffect;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A model's parameters in order, with their domains. Immutable. */
public final class Layout implements Serializable {
    private static final long serialVersionUID = 1L;

    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Domain> domains = new ArrayList<>();
    private final List<Slots> indicators = new ArrayList<>();
    private final List<Integer> effects = new ArrayList<>();

    public Layout(DegradationModel model) {
        for (Indicator indicator : model.indicators()) {
            indicators.add(addIndicator(model, indicator));
        }
        if (model.unitEffect() == UnitEffect.SHARED) {
            effects.add(add("unit_sd", Domain.DEVIATION));
        }
    }

    private Slots addIndicator(DegradationModel model, Indicator indicator) {
        String prefix = indicator.name() + ".";
        boolean signed = model.stresses().isEmpty() && model.unitEffect() == UnitEffect.NONE;
        int rate = add(prefix + "rate", signed ? Domain.REAL : Domain.POSITIVE);
        for (Stress stress : model.stresses()) {
            add(prefix + stress.name(), Domain.REAL);
        }
        int sigma = add(prefix + "sigma", Domain.POSITIVE);
        int shape = switch (indicator.timeScale()) {
            case LINEAR -> -1;
            case POWER -> add(prefix + "exponent", Domain.EXPONENT);
        };
        int effect = model.unitEffect() == UnitEffect.NONE ? -1 : effects.size();
        if (model.unitEffect() == UnitEffect.SEPARATE) {
            effects.add(add(prefix + "unit_sd", Domain.DEVIATION));
        }
        return new Slots(indicator, rate, sigma, shape, effect, signed);
    }

    private int add(String name, Domain domain) {
        if (parameters.contains(new Parameter(name))) {
            throw new InvalidInputException(
                    "stresses." + name.substring(name.indexOf('.') + 1),
                    "Two parameters would be called " + name + ".",
                    "Rename the stress; 'column' can still give its header in the data.");
        }
        parameters.add(new Parameter(name));
        domains.add(domain);
        return parameters.size() - 1;
    }

    public List<Parameter> parameters() {
        return Collections.unmodifiableList(parameters);
    }

    public int size() {
        return parameters.size();
    }

    public String name(int slot) {
        return parameters.get(slot).name();
    }

    public Domain domain(int slot) {
        return domains.get(slot);
    }

    public int indexOf(String name) {
        int slot = parameters.indexOf(new Parameter(name));
        if (slot < 0) {
            throw new InvalidInputException(
                    "", "The model has no parameter " + name + ".", "Its parameters are " + parameters + ".");
        }
        return slot;
    }

    public int indicators() {
        return indicators.size();
    }

    public Slots indicator(int index) {
        return indicators.get(index);
    }

    /** The number of independent unit effects. */
    public int effects() {
        return effects.size();
    }

    public int effectSlot(int effect) {
        return effects.get(effect);
    }

    public double[] working(double[] values) {
        double[] working = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            working[i] = domain(i).working(values[i]);
        }
        return working;
    }

    public double[] natural(double[] working) {
        double[] values = new double[working.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = domain(i).natural(working[i]);
        }
        return values;
    }

    public double[] floors() {
        double[] floors = new double[size()];
        for (int i = 0; i < floors.length; i++) {
            floors[i] = domain(i).floor();
        }
        return floors;
    }

    public void check(double[] values) {
        Problems problems = new Problems();
        for (int i = 0; i < values.length; i++) {
            check(i, values[i], problems);
        }
        problems.throwIfAny();
    }

    public void check(int slot, double value, Problems problems) {
        if (!domain(slot).contains(value)) {
            problems.add(
                    "parameters." + name(slot),
                    name(slot) + " is " + Words.number(value) + ", but must be "
                            + domain(slot).words() + ".",
                    name(slot).endsWith(".rate")
                            ? "Give the rate toward failure; the threshold's sign is the direction."
                            : "Correct it.");
        }
    }
}
