package dev.wearpath.internal.model;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.internal.Limits;
import dev.wearpath.internal.Problems;
import dev.wearpath.internal.copula.Family;
import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Interaction;
import dev.wearpath.model.Parameter;
import dev.wearpath.model.Stress;
import dev.wearpath.model.UnitEffect;
import dev.wearpath.model.WearProcess;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;

/** A model's parameters in order, with their domains. Immutable. */
public final class Layout implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The list that a model keeps and hands out. It carries the layout, which so stays out of the model's API. */
    private final class Listed extends AbstractList<Parameter> implements RandomAccess, Serializable {
        private static final long serialVersionUID = 1L;

        @Override
        public Parameter get(int slot) {
            return parameters.get(slot);
        }

        @Override
        public int size() {
            return parameters.size();
        }

        Layout layout() {
            return Layout.this;
        }
    }

    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Domain> domains = new ArrayList<>();
    private final List<Slots> indicators = new ArrayList<>();
    private final List<Integer> effects = new ArrayList<>();
    private final int dependence;
    private final boolean hasCorrelations;

    public static Layout of(DegradationModel model) {
        return ((Listed) model.parameters()).layout();
    }

    /** Lays out a model that is being built. */
    public static List<Parameter> parametersOf(DegradationModel model) {
        return new Layout(model).new Listed();
    }

    private Layout(DegradationModel model) {
        for (Indicator indicator : model.indicators()) {
            indicators.add(addIndicator(model, indicator));
        }
        if (model.unitEffect() == UnitEffect.SHARED) {
            effects.add(add("unit_sd", Domain.DEVIATION));
        }
        dependence = size();
        Family family = Family.of(model.dependence(), indicators());
        hasCorrelations = family.correlated();
        if (hasCorrelations) {
            addCorrelations(model.indicators());
        }
        Family.Own own = family.own();
        if (own != null) {
            add(own.name(), own.domain());
        }
    }

    private void addCorrelations(List<Indicator> all) {
        for (int a = 0; a < all.size(); a++) {
            for (int b = a + 1; b < all.size(); b++) {
                add("rho." + all.get(a).name() + "." + all.get(b).name(), Domain.CORRELATION);
            }
        }
    }

    private Slots addIndicator(DegradationModel model, Indicator indicator) {
        String prefix = indicator.name() + ".";
        boolean signed = model.stresses().isEmpty()
                && model.unitEffect() == UnitEffect.NONE
                && indicator.process() == WearProcess.WIENER;
        int rate = add(prefix + "rate", signed ? Domain.REAL : Domain.POSITIVE);
        for (Stress stress : model.stresses()) {
            add(prefix + stress.name(), Domain.REAL);
        }
        for (Interaction pair : model.interactions()) {
            add(prefix + pair, Domain.REAL);
        }
        // A correlation has no meaning where a sigma is 0.
        Domain noise = indicator.measurementError() && model.dependence() == Dependence.INDEPENDENT
                ? Domain.DEVIATION
                : Domain.POSITIVE;
        int sigma = add(prefix + "sigma", noise);
        int shape = switch (indicator.timeScale()) {
            case LINEAR -> -1;
            case POWER -> add(prefix + "exponent", Domain.EXPONENT);
            case EXPONENTIAL -> add(prefix + "growth", Domain.REAL);
        };
        int error = indicator.measurementError() ? add(prefix + "error_sd", Domain.DEVIATION) : -1;
        int effect = model.unitEffect() == UnitEffect.NONE ? -1 : effects.size();
        if (model.unitEffect() == UnitEffect.SEPARATE) {
            effects.add(add(prefix + "unit_sd", Domain.DEVIATION));
        }
        return new Slots(indicator, rate, sigma, shape, error, effect, signed, noise);
    }

    private int add(String name, Domain domain) {
        if (size() == Limits.PARAMETERS) {
            throw new InvalidInputException(
                    "indicators",
                    "The model has more than " + Limits.PARAMETERS + " parameters, which is the limit.",
                    "Use fewer indicators or stresses.");
        }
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

    /** The first of the dependence's parameters, which come last: the correlations, then the copula's own. */
    public int dependenceSlot() {
        return dependence;
    }

    /** Whether each pair of indicators has a correlation. */
    public boolean hasCorrelations() {
        return hasCorrelations;
    }

    /** That of two different indicators. */
    public int correlationSlot(int a, int b) {
        int low = Math.min(a, b);
        return dependence + low * (2 * indicators() - low - 1) / 2 + Math.abs(a - b) - 1;
    }

    /** The correlation matrix at natural values; the identity if the model has none. */
    public double[][] correlations(double[] values) {
        double[][] matrix = new double[indicators()][indicators()];
        for (int a = 0; a < matrix.length; a++) {
            for (int b = 0; b < matrix.length; b++) {
                matrix[a][b] = a == b ? 1 : hasCorrelations ? values[correlationSlot(a, b)] : 0;
            }
        }
        return matrix;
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
        if (hasCorrelations && !new Cholesky(indicators()).factor(correlations(values))) {
            throw new InvalidInputException(
                    "parameters",
                    "The correlations (rho) cannot all hold at once: their matrix is not positive definite.",
                    "Bring them closer to 0.");
        }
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
