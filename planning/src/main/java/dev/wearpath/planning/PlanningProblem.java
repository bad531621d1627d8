package dev.wearpath.planning;

import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestPlan;
import java.util.List;

/** All that a search was given, checked and ready to score any test. Not thread-safe: its objective isn't. */
final class PlanningProblem {
    final Criterion criterion;

    /** The settings as given; never change them. */
    final Constraints given;

    final Constraints.Checked checked;
    final Parameters parameters;

    /** The scenarios, or the planning values alone. */
    final List<Parameters> scenarios;

    final long seed;

    /** It knows nothing of the data in hand: add {@link #inHand} to what it scores. */
    final Objective objective;

    /** The information of the data in hand; zeros without any. */
    final double[] inHand;

    PlanningProblem(Criterion criterion, Constraints given, Parameters parameters, long seed) {
        this.criterion = criterion;
        this.given = given;
        this.parameters = parameters;
        this.seed = seed;
        checked = given.check(parameters.model());
        scenarios = given.scenarios.isEmpty() ? List.of(parameters) : given.scenarios;
        objective = new Objective(criterion, scenarios);
        inHand = new double[objective.length()];
    }

    /** A planner with the same settings, to change and search again. */
    Planner planner() {
        return new Planner(criterion, given);
    }

    /** The information of a test and the data in hand. */
    double[] informationOf(TestPlan test) {
        double[] sum = objective.informationOf(test);
        Objective.add(sum, 1, inHand);
        return sum;
    }

    /** Smaller is better, and exp of a difference is an efficiency; infinite if the model cannot be estimated. */
    double score(TestPlan test) {
        return objective.score(informationOf(test));
    }

    double criterionOf(TestPlan test) {
        return objective.criterionOf(informationOf(test));
    }
}
