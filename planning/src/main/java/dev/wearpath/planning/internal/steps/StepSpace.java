package dev.wearpath.planning.internal.steps;

import dev.wearpath.model.Loading;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.planning.internal.problem.FixedLevel;
import dev.wearpath.planning.internal.problem.Level;
import dev.wearpath.planning.internal.problem.Objective;
import dev.wearpath.planning.internal.problem.PlanningProblem;
import dev.wearpath.planning.internal.problem.Region;
import dev.wearpath.planning.internal.steps.Staircase.Tread;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The staircases on one schedule with so many units, with their scores kept at hand. Not thread-safe. */
final class StepSpace {
    private static final int MOST_KEPT = 200_000;

    /** What is settled before the steps are chosen. */
    record Frame(Schedule inspections, int mostSteps, int units) {
        Frame withUnits(int other) {
            return new Frame(inspections, mostSteps, other);
        }
    }

    final Region region;
    final List<StressLevels> fixed;
    final Frame frame;
    final Objective objective;

    private final PlanningProblem problem;
    private final List<Stress> stresses;

    private final Map<List<Tread>, Staircase> scored = new HashMap<>();
    private @Nullable Staircase bestMade;

    StepSpace(PlanningProblem problem, Region region, Frame frame) {
        this.problem = problem;
        this.region = region;
        this.frame = frame;
        objective = problem.objective;
        stresses = problem.parameters.model().stresses();
        fixed = problem.given.fixed.stream().map(FixedLevel::stresses).toList();
    }

    int intervals() {
        return frame.inspections().size() - 1;
    }

    int mostSteps() {
        return frame.mostSteps();
    }

    /** The staircase of steps in any order: they are sorted, and those at one level are joined. */
    Staircase of(List<Tread> given) {
        problem.work.add(400.0 * given.size());
        problem.work.check();
        List<Tread> sorted = new ArrayList<>(given);
        sorted.sort((one, other) -> compare(stresses, one.stresses(), other.stresses()));
        List<Tread> treads = new ArrayList<>();
        for (Tread tread : sorted) {
            int last = treads.size() - 1;
            if (last >= 0 && same(treads.get(last), tread)) {
                Tread before = treads.get(last);
                treads.set(last, tread.free() == null ? tread.longer(before.length()) : before.longer(tread.length()));
            } else {
                treads.add(tread);
            }
        }
        if (scored.size() >= MOST_KEPT) {
            scored.clear();
        }
        Staircase made = scored.computeIfAbsent(treads, this::score);
        bestMade = bestMade == null ? made : bestMade.orBetter(made);
        return made;
    }

    /** The best of the staircases that were made; there must have been one. */
    Staircase bestSoFar() {
        return Objects.requireNonNull(bestMade);
    }

    /** Frees the memory of a finished search. */
    void forget() {
        scored.clear();
    }

    static int compare(List<Stress> stresses, StressLevels one, StressLevels other) {
        for (Stress stress : stresses) {
            int order = Double.compare(one.level(stress.name()), other.level(stress.name()));
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    /** Whether no stress falls from one level to the next. */
    static boolean rises(List<Stress> stresses, StressLevels from, StressLevels to) {
        for (Stress stress : stresses) {
            if (from.level(stress.name()) > to.level(stress.name())) {
                return false;
            }
        }
        return true;
    }

    private boolean same(Tread one, Tread other) {
        Level first = one.free();
        Level second = other.free();
        return (first != null && second != null)
                ? region.same(first, second)
                : compare(stresses, one.stresses(), other.stresses()) == 0;
    }

    private Staircase score(List<Tread> treads) {
        for (int i = 1; i < treads.size(); i++) {
            if (!rises(stresses, treads.get(i - 1).stresses(), treads.get(i).stresses())) {
                return Staircase.impossible(treads);
            }
        }
        Loading loading = loading(treads);
        double score =
                objective.score(information(objective.informationOf(loading, frame.inspections()), frame.units()));
        return Double.isFinite(score) ? new Staircase(treads, excess(loading), score) : Staircase.impossible(treads);
    }

    /** That of so many units and the data in hand. */
    double[] information(double[] ofUnit, int units) {
        double[] sum = problem.inHand.clone();
        Objective.add(sum, units, ofUnit);
        return sum;
    }

    private double excess(Loading loading) {
        Double cap = problem.given.maxFailing;
        if (cap == null) {
            return 0;
        }
        double end = frame.inspections().end();
        double share = problem.failing(values -> StepFailing.share(values, loading, end));
        return Math.max(0, share - cap);
    }

    Loading loading(List<Tread> treads) {
        List<Loading.Step> steps = new ArrayList<>();
        int inspection = 0;
        for (Tread tread : treads) {
            inspection += tread.length();
            steps.add(new Loading.Step(frame.inspections().time(inspection), tread.stresses()));
        }
        return new Loading(steps);
    }

    TestPlan test(Staircase stairs) {
        return TestPlan.of(new TestGroup(frame.units(), loading(stairs.treads()), frame.inspections()));
    }
}
