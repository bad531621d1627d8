package dev.wearpath.planning.internal.problem;

import dev.wearpath.InvalidInputException;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.planning.Criterion;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns information into a score. To the search, information is only a vector that adds over units (each scenario's
 * packed lower triangle in turn), and a score is a number that falls by ln 2 when the units double. Not thread-safe.
 */
public final class Objective {
    /** Scores are compared in steps of this size, which is above their rounding error. */
    public static final double TIE = 1e-10;

    public static final double Z_95 = 1.959963984540054;

    private final Criterion criterion;
    private final Scenario[] scenarios;

    /** Where each scenario's part of a vector begins, and where the last ends. */
    private final int[] starts;

    /** The score that each scenario is measured from when the worst counts; null when the mean does. */
    private final double @Nullable [] references;

    public Objective(Criterion criterion, Parameters parameters) {
        this(criterion, List.of(parameters), Work.unheard());
    }

    /** The mean criterion over scenarios. */
    public Objective(Criterion criterion, List<Parameters> scenarios, Work work) {
        this(
                criterion,
                scenarios.stream().map(s -> new Scenario(criterion, s, work)).toArray(Scenario[]::new),
                null);
    }

    private Objective(Criterion criterion, Scenario[] scenarios, double @Nullable [] references) {
        this.criterion = criterion;
        this.scenarios = scenarios;
        this.references = references;
        starts = new int[scenarios.length + 1];
        for (int s = 0; s < scenarios.length; s++) {
            starts[s + 1] = starts[s] + scenarios[s].length();
            if (criterion.target().isEmpty() && scenarios[s].size() != scenarios[0].size()) {
                throw new InvalidInputException(
                        "plan.scenarios",
                        "A parameter is on its boundary in only some scenarios, so their " + criterion
                                + " criteria do not compare.",
                        "Move it off the boundary, or minimize a life target.");
            }
        }
    }

    /** The most by which a scenario's score exceeds its reference. It takes the same vectors. */
    Objective worst(double[] references) {
        return new Objective(criterion, scenarios, references.clone());
    }

    /** One scenario by itself. */
    Objective only(int scenario) {
        return new Objective(criterion, new Scenario[] {scenarios[scenario]}, null);
    }

    /** One scenario's part of a vector. */
    double[] part(int scenario, double[] information) {
        return Arrays.copyOfRange(information, starts[scenario], starts[scenario + 1]);
    }

    public int scenarios() {
        return scenarios.length;
    }

    /** Whether the worst scenario counts, which makes the score kinked. */
    public boolean isWorst() {
        return references != null;
    }

    List<String> notes() {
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
     * The gradient of the precision exp(−score); null where the model cannot be estimated. Precision is concave and
     * proportional to the information, so the gradient's product with any information is at least that one's precision.
     * When the worst scenario counts, it is that scenario's gradient, of which the same holds.
     */
    public double @Nullable [] tangent(double[] information) {
        double score = score(information);
        if (!Double.isFinite(score)) {
            return null;
        }
        double[] tangent = new double[length()];
        for (int s = 0; s < scenarios.length; s++) {
            double own = scenarioScore(s, information);
            if (references == null) {
                double weight = criterion.equals(Criterion.D) ? 1 : Math.exp(own - score);
                scenarios[s].descent(Math.exp(-score) * weight / scenarios.length, tangent, starts[s]);
            } else if (own - references[s] >= score) {
                scenarios[s].descent(Math.exp(-score), tangent, starts[s]);
                break;
            }
        }
        return tangent;
    }

    /** The log of the criterion, or for D the criterion per parameter; infinite if the model cannot be estimated. */
    public double score(double[] information) {
        if (references != null) {
            double worst = Double.NEGATIVE_INFINITY;
            for (int s = 0; s < scenarios.length; s++) {
                worst = Math.max(worst, scenarioScore(s, information) - references[s]);
            }
            return worst;
        }
        if (criterion.equals(Criterion.D)) {
            return volume(information);
        }
        double sum = 0;
        for (int s = 0; s < scenarios.length; s++) {
            sum += scenarios[s].variance(information, starts[s]);
        }
        return Math.log(sum / scenarios.length);
    }

    /** The score in one scenario, not measured from its reference. */
    double scenarioScore(int scenario, double[] information) {
        return criterion.equals(Criterion.D)
                ? scenarios[scenario].volume(information, starts[scenario])
                : Math.log(scenarios[scenario].variance(information, starts[scenario]));
    }

    /** The mean score under D, whatever the criterion. */
    public double volume(double[] information) {
        double sum = 0;
        for (int s = 0; s < scenarios.length; s++) {
            sum += scenarios[s].volume(information, starts[s]);
        }
        return sum / scenarios.length;
    }

    /** The criterion that has a score; not for a score that is measured from references. */
    public double criterion(double score) {
        return criterion.equals(Criterion.D) ? score * scenarios[0].size() : Math.exp(score);
    }

    /** The criterion to report: the mean over scenarios, or the largest when the worst counts. */
    public double criterionOf(double[] information) {
        return criterion((references == null ? this : worst(new double[scenarios.length])).score(information));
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
