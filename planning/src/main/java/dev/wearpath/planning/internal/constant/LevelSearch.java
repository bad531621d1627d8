package dev.wearpath.planning.internal.constant;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.planning.internal.problem.Axis;
import dev.wearpath.planning.internal.problem.FixedLevel;
import dev.wearpath.planning.internal.problem.Level;
import dev.wearpath.planning.internal.problem.Limits;
import dev.wearpath.planning.internal.problem.Objective;
import dev.wearpath.planning.internal.problem.PlanningProblem;
import dev.wearpath.planning.internal.problem.Region;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The best constant levels for one schedule and any number of units: evolve, polish, prove. Not thread-safe. */
public final class LevelSearch implements Sizing.Search {
    private final PlanningProblem problem;
    private final Schedule inspections;
    private final FailureCap cap;
    private final Region region;
    private final double[] base;
    private final List<Level> pinned = new ArrayList<>();
    private final List<Commitments.Group> set = new ArrayList<>();
    private final List<Axis> axes;

    public LevelSearch(PlanningProblem problem, Schedule inspections) {
        this.problem = problem;
        this.inspections = inspections;
        cap = new FailureCap(problem, inspections.end());
        List<FixedLevel> fixed = problem.given.fixed;
        axes = cap.trim(problem.checked.axes()).stream()
                .map(axis -> problem.isSimulated() ? axis.coarse() : axis)
                .toList();
        region = new Region(
                axes,
                stresses -> problem.objective.informationOf(Loading.constant(stresses), inspections),
                stresses -> fixed.stream()
                                .noneMatch(level ->
                                        axes.stream().allMatch(axis -> axis.sameLevel(level.stresses(), stresses)))
                        && cap.allows(stresses));
        base = problem.inHand.clone();
        fixed.forEach(this::fix);
    }

    private void fix(FixedLevel fixed) {
        if (!cap.allows(fixed.stresses())) {
            throw new InvalidInputException(
                    "plan.max_failing",
                    "At the fixed level " + fixed.stresses() + ", a share of "
                            + Words.number(cap.share(fixed.stresses()), 3) + " fails by the test's end.",
                    "Raise max_failing, shorten the test, or fix a milder level.");
        }
        Level level = region.fixed(fixed.stresses());
        if (fixed.units().isPresent()) {
            set.add(new Commitments.Group(level, fixed.units().getAsInt()));
            Objective.add(base, fixed.units().getAsInt(), level.information);
        } else {
            pinned.add(level);
        }
    }

    private Commitments commitments(int units) {
        Double share = problem.given.compromise;
        // In decimals, so that 0.07 of 100 is not rounded up to 8.
        int middle = share == null
                ? 0
                : Math.max(
                        problem.given.minUnits,
                        BigDecimal.valueOf(share)
                                .multiply(BigDecimal.valueOf(units))
                                .setScale(0, RoundingMode.CEILING)
                                .intValueExact());
        return new Commitments(base, pinned, set, middle);
    }

    @Override
    public int committedUnits(int most) {
        if (!pinned.isEmpty() || set.isEmpty()) {
            return 0;
        }
        // A compromise takes a share of the whole, so this is the largest whole that leaves no unit over.
        long filled =
                Math.min(most, set.stream().mapToLong(Commitments.Group::units).sum());
        for (long tooMany = most + 1L; tooMany - filled > 1; ) {
            long middle = (filled + tooMany) / 2;
            if (commitments((int) middle).units() >= middle) {
                filled = middle;
            } else {
                tooMany = middle;
            }
        }
        return (int) filled;
    }

    @Override
    public Sizing.Found best(int units, int levels) {
        Commitments commitments = commitments(units);
        Limits limits = new Limits(
                (int) Math.max(-1, units - commitments.units()), levels - commitments.levels(), problem.given.minUnits);
        DesignSpace space = new DesignSpace(region, limits, problem.objective, commitments, problem.work);
        Design best = new Feasibility(space, problem, inspections, cap).firstDesign();
        if (!Double.isFinite(best.score)) {
            throw problem.noVariance();
        }
        boolean proven = true;
        if (region.stresses() > 0 && best.size() > 0) {
            List<Design> starts = new ArrayList<>(LevelEvolution.starts(space, problem.seed));
            starts.add(best);
            BranchAndBound.Outcome outcome = problem.work.within(
                    () -> BranchAndBound.from(space, Polish.best(space, starts)),
                    () -> new BranchAndBound.Outcome(space.bestSoFar(), false));
            best = outcome.best();
            proven = outcome.proven();
        }
        return new Sizing.Found(testOf(space, best), best.score, proven);
    }

    private TestPlan testOf(DesignSpace space, Design design) {
        List<Commitments.Group> groups = new ArrayList<>(set);
        for (int i = 0; i < design.size(); i++) {
            groups.add(new Commitments.Group(design.levels[i], design.units[i]));
        }
        Level middle = space.commitments.middleUnits() > 0 ? space.middle(design.levels) : null;
        if (middle != null) {
            groups.add(new Commitments.Group(middle, space.commitments.middleUnits()));
        }
        return new TestPlan(groups.stream()
                .sorted(Comparator.comparing(Commitments.Group::level))
                .map(group -> TestGroup.of(group.units(), group.level().stresses, inspections))
                .toList());
    }
}
