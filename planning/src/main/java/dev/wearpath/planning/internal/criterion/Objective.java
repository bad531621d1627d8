package dev.wearpath.planning.internal.criterion;

import dev.wearpath.InvalidInputException;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns information into a loss. To the search, information is only a vector that adds over units (each scenario's
 * packed lower triangle in turn), and a loss is the log of the criterion, or for D −ln det per parameter, so exp of a
 * difference is an efficiency. Not thread-safe.
 */
public final class Objective {
    /** Losses are compared in steps of this size, which is above their rounding error. */
    public static final double TIE = 1e-10;

    public static final double Z_95 = 1.959963984540054;

    private final DesignCriterion criterion;
    private final LocalObjective[] scenarios;

    /** Where each scenario's part of a vector begins, and where the last ends. */
    private final int[] starts;

    /** The loss that each scenario is measured from when the worst counts; null when the mean does. */
    private final double @Nullable [] references;

    /** The mean criterion over scenarios. */
    public Objective(DesignCriterion criterion, List<Parameters> scenarios, Work work) {
        this(
                criterion,
                scenarios.stream()
                        .map(s -> new LocalObjective(criterion, s, work))
                        .toArray(LocalObjective[]::new),
                null);
    }

    private Objective(DesignCriterion criterion, LocalObjective[] scenarios, double @Nullable [] references) {
        this.criterion = criterion;
        this.scenarios = scenarios;
        this.references = references;
        starts = new int[scenarios.length + 1];
        for (int s = 0; s < scenarios.length; s++) {
            starts[s + 1] = starts[s] + scenarios[s].length();
            if (criterion.target().isEmpty() && scenarios[s].size() != scenarios[0].size()) {
                throw new InvalidInputException(
                        "plan.scenarios",
                        "A parameter is on its boundary in only some scenarios, so their " + criterion.name()
                                + " criteria do not compare.",
                        "Move it off the boundary, or minimize a life target.");
            }
        }
    }

    /** The most by which a scenario's loss exceeds its reference. It takes the same vectors. */
    public Objective worst(double[] references) {
        return new Objective(criterion, scenarios, references.clone());
    }

    /** One scenario by itself. */
    public Objective only(int scenario) {
        return new Objective(criterion, new LocalObjective[] {scenarios[scenario]}, null);
    }

    /** One scenario's part of a vector. */
    public double[] part(int scenario, double[] information) {
        return Arrays.copyOfRange(information, starts[scenario], starts[scenario + 1]);
    }

    public int scenarios() {
        return scenarios.length;
    }

    public boolean isConvex() {
        return criterion.isConvex();
    }

    /** Whether the worst scenario counts, which makes the loss kinked. */
    public boolean isWorst() {
        return references != null;
    }

    public List<String> notes() {
        return Arrays.stream(scenarios)
                .flatMap(scenario -> scenario.notes().stream())
                .distinct()
                .toList();
    }

    /** The length of an information vector. */
    public int length() {
        return starts[scenarios.length];
    }

    public double[] informationOf(Loading loading, Schedule inspections) {
        double[] packed = new double[length()];
        for (int s = 0; s < scenarios.length; s++) {
            scenarios[s].pack(loading, inspections, packed, starts[s]);
        }
        return packed;
    }

    public double[] informationOf(TestPlan test) {
        double[] sum = new double[length()];
        for (TestGroup group : test.groups()) {
            add(sum, group.units(), informationOf(group.loading(), group.inspections()));
        }
        return sum;
    }

    public static void add(double[] sum, double units, double[] information) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += units * information[i];
        }
    }

    /**
     * The gradient of the precision exp(−loss); null where the model cannot be estimated, and for a criterion that is
     * not known to be convex. Precision is concave and proportional to the information, so the gradient's product with
     * any information is at least that one's precision. When the worst scenario counts, it is that scenario's gradient,
     * of which the same holds.
     */
    public double @Nullable [] gradient(double[] information) {
        double loss = criterion.isConvex() ? loss(information) : Double.NaN;
        if (!Double.isFinite(loss)) {
            return null;
        }
        double[] gradient = new double[length()];
        for (int s = 0; s < scenarios.length; s++) {
            double own = scenarioLoss(s, information);
            if (references == null) {
                double weight = criterion.isLogarithmic() ? 1 : Math.exp(own - loss);
                scenarios[s].descent(Math.exp(-loss) * weight / scenarios.length, gradient, starts[s]);
            } else if (own - references[s] >= loss) {
                scenarios[s].descent(Math.exp(-loss), gradient, starts[s]);
                break;
            }
        }
        return gradient;
    }

    /** The log of the criterion, or for D the criterion per parameter; infinite if the model cannot be estimated. */
    public double loss(double[] information) {
        if (references != null) {
            double worst = Double.NEGATIVE_INFINITY;
            for (int s = 0; s < scenarios.length; s++) {
                worst = Math.max(worst, scenarioLoss(s, information) - references[s]);
            }
            return worst;
        }
        double sum = 0;
        for (int s = 0; s < scenarios.length; s++) {
            sum += scenarios[s].value(information, starts[s]);
        }
        return lossOf(sum / scenarios.length);
    }

    /** The loss in one scenario, not measured from its reference. */
    private double scenarioLoss(int scenario, double[] information) {
        return lossOf(scenarios[scenario].value(information, starts[scenario]));
    }

    private double lossOf(double value) {
        return criterion.isLogarithmic() ? value : Math.log(value);
    }

    /** The mean loss under D, whatever the criterion. */
    public double lossUnderD(double[] information) {
        double sum = 0;
        for (int s = 0; s < scenarios.length; s++) {
            sum += scenarios[s].lossUnderD(information, starts[s]);
        }
        return sum / scenarios.length;
    }

    /** The criterion that has a loss; not for a loss that is measured from references. */
    public double criterion(double loss) {
        return criterion.isLogarithmic() ? loss * scenarios[0].size() : Math.exp(loss);
    }

    /** The inverse of {@link #criterion(double)}. */
    public double lossAt(double value) {
        return criterion.isLogarithmic() ? value / scenarios[0].size() : Math.log(value);
    }

    /** The criterion to report: the mean over scenarios, or the largest when the worst counts. */
    public double criterionOf(double[] information) {
        return criterion((references == null ? this : worst(new double[scenarios.length])).loss(information));
    }

    /** The parameters whose variance, in any scenario, is over so many times what it would be with the others known. */
    public List<String> inflated(double[] information, double times) {
        return IntStream.range(0, scenarios.length)
                .boxed()
                .flatMap(s -> scenarios[s].inflated(information, starts[s], times).stream())
                .distinct()
                .toList();
    }
}
