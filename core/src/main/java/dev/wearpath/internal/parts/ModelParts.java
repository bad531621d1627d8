package dev.wearpath.internal.parts;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.internal.Problems;
import dev.wearpath.internal.copula.Copula;
import dev.wearpath.internal.copula.Family;
import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.internal.unit.Effect;
import dev.wearpath.part.Domain;
import dev.wearpath.part.ParameterSpec;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** A model's parts with its parameters in order. Vectors hold natural values, or working coordinates. Immutable. */
public final class ModelParts implements Serializable {
    private static final long serialVersionUID = 1L;

    private final ModelForm form;
    private final List<ParameterSpec> specs;
    private final List<IndicatorParts> indicators;
    private final List<Integer> effects;
    private final int dependence;
    private final int[] own;
    private final int[] coefficients;

    public ModelParts(ModelForm form) {
        ParameterTable table = new ParameterTable(form);
        this.form = form;
        specs = List.copyOf(table.specs);
        indicators = List.copyOf(table.indicators);
        effects = List.copyOf(table.effects);
        dependence = table.dependence;
        own = indicators.stream().flatMapToInt(IndicatorParts::ownSlots).toArray();
        coefficients = form.stresses().stream()
                .mapToInt(stress -> stress.law().parameters().size())
                .toArray();
    }

    private ModelParts(ModelParts other, List<IndicatorParts> indicators) {
        this.indicators = indicators;
        form = other.form;
        specs = other.specs;
        effects = other.effects;
        dependence = other.dependence;
        own = other.own;
        coefficients = other.coefficients;
    }

    /**
     * The same, with each process and transform at its own parameters among natural values, so that nothing else needs
     * to know of those. Until then they are at {@link #usualWorking}.
     */
    public ModelParts bind(double[] values) {
        return own.length == 0
                ? this
                : new ModelParts(
                        this, indicators.stream().map(each -> each.bind(values)).toList());
    }

    /** The places of the parameters that {@link #bind} takes. */
    public int[] ownSlots() {
        return own.clone();
    }

    /** Where a search begins for a parameter that has no unit, and of which the data's moments say nothing. */
    public static double usualWorking(Domain domain) {
        double step = domain == Domain.DEGREES_OF_FREEDOM ? 0.125 : 0.5;
        return Double.isFinite(domain.floor()) ? domain.floor() + step : domain == Domain.EXPONENT ? 1 : 0;
    }

    public ModelForm form() {
        return form;
    }

    public int size() {
        return specs.size();
    }

    public ParameterSpec spec(int slot) {
        return specs.get(slot);
    }

    public String name(int slot) {
        return specs.get(slot).name();
    }

    public Domain domain(int slot) {
        return specs.get(slot).domain();
    }

    /** The place of a parameter; refuses a name that is not there. */
    public int indexOf(String name) {
        for (int slot = 0; slot < size(); slot++) {
            if (name(slot).equals(name)) {
                return slot;
            }
        }
        throw new InvalidInputException(
                "",
                "The model has no parameter " + name + ".",
                "Its parameters are " + specs.stream().map(ParameterSpec::name).toList() + ".");
    }

    public List<IndicatorParts> indicators() {
        return indicators;
    }

    public IndicatorParts indicator(int index) {
        return indicators.get(index);
    }

    /** The place of an indicator; refuses a name that is not there. */
    public int indicatorIndex(String name) {
        for (int j = 0; j < indicators.size(); j++) {
            if (indicator(j).name().equals(name)) {
                return j;
            }
        }
        throw new InvalidInputException(
                "",
                "There is no indicator " + name + ".",
                "Use one of " + indicators.stream().map(IndicatorParts::name).toList() + ".");
    }

    int coefficientsOf(int stress) {
        return coefficients[stress];
    }

    /** The number of independent unit effects. */
    public int effects() {
        return effects.size();
    }

    public int effectSlot(int effect) {
        return effects.get(effect);
    }

    /** The law of a unit effect at natural values; β = 1 for the index −1. */
    public Effect effect(int effect, double[] values) {
        return effect < 0 ? Effect.none() : Effect.of(form.distribution(), values[effectSlot(effect)]);
    }

    /** Whether all indicators have one unit effect. */
    public boolean sharesEffect() {
        return form.effects() == ModelForm.Effects.SHARED;
    }

    public Family dependence() {
        return form.dependence();
    }

    /** Whether the noise is correlated Brownian motion. */
    public boolean hasCorrelatedNoise() {
        return form.dependence() == Family.CORRELATED;
    }

    /** The first of the dependence's parameters, which come last: the correlations, then the copula's own. */
    public int dependenceSlot() {
        return dependence;
    }

    /** That of two different indicators. */
    public int correlationSlot(int a, int b) {
        int low = Math.min(a, b);
        return dependence + low * (2 * indicators.size() - low - 1) / 2 + Math.abs(a - b) - 1;
    }

    /** The correlation matrix at natural values; the identity if the model has none. */
    public double[][] correlations(double[] values) {
        double[][] matrix = new double[indicators.size()][indicators.size()];
        for (int a = 0; a < matrix.length; a++) {
            for (int b = 0; b < matrix.length; b++) {
                matrix[a][b] = a == b ? 1 : dependence().hasCorrelations() ? values[correlationSlot(a, b)] : 0;
            }
        }
        return matrix;
    }

    /** The copula at natural values. */
    public Copula copula(double[] values) {
        return dependence().copula(correlations(values), values[size() - 1]);
    }

    public double[] working(double[] values) {
        double[] working = new double[values.length];
        Arrays.setAll(working, i -> domain(i).working(values[i]));
        return working;
    }

    public double[] natural(double[] working) {
        double[] values = new double[working.length];
        Arrays.setAll(values, i -> domain(i).natural(working[i]));
        return values;
    }

    public double[] floors() {
        return specs.stream().mapToDouble(spec -> spec.domain().floor()).toArray();
    }

    /** Refuses natural values that the model can't have. */
    public void check(double[] values) {
        Problems problems = new Problems();
        for (int i = 0; i < values.length; i++) {
            check(i, values[i], problems);
        }
        problems.throwIfAny();
        if (dependence().hasCorrelations() && !new Cholesky(indicators.size()).factor(correlations(values))) {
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
                    indicators.stream().anyMatch(each -> each.rate() == slot)
                            ? "Give the rate toward failure; the threshold's sign is the direction."
                            : "Correct it.");
        }
    }
}
