package dev.wearpath.planning.internal.constant;

import dev.wearpath.planning.internal.criterion.Objective;
import dev.wearpath.planning.internal.criterion.Work;
import dev.wearpath.planning.internal.problem.AllocationLimits;
import dev.wearpath.planning.internal.problem.PlanningProblem;
import dev.wearpath.planning.internal.region.DesignPoint;
import dev.wearpath.planning.internal.region.DesignRegion;
import dev.wearpath.planning.internal.search.DesignSpace;
import dev.wearpath.planning.internal.search.ExactDesign;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Designs at constant stress, whose information is the sum of their units'. */
final class ConstantStressSpace extends DesignSpace {
    private static final Tuning TUNING = new Tuning(4, 1e-7, 1e-6, 5000);

    final Objective objective;
    final FixedGroups fixedGroups;
    final Work work;
    private final double[] sum;

    ConstantStressSpace(
            PlanningProblem problem, DesignRegion region, AllocationLimits limits, FixedGroups fixedGroups) {
        super(region, limits, fixedGroups.pinned(), TUNING);
        this.fixedGroups = fixedGroups;
        objective = problem.objective;
        work = problem.work;
        sum = new double[objective.length()];
    }

    @Override
    public double loss(DesignPoint[] levels, int[] units) {
        return sumUp(levels, units) ? objective.loss(sum) : Double.POSITIVE_INFINITY;
    }

    @Override
    protected ExactDesign evaluate(DesignPoint[] levels, int[] units) {
        return sumUp(levels, units)
                ? new ExactDesign(levels, units, objective.loss(sum), objective.lossUnderD(sum))
                : ExactDesign.impossible(levels, units);
    }

    /** Puts the whole test's information in {@code sum}; false if the levels break a constraint. */
    private boolean sumUp(DesignPoint[] levels, int[] units) {
        work.add(levels.length * (60.0 + sum.length));
        work.check();
        if (!admits(levels)) {
            return false;
        }
        System.arraycopy(fixedGroups.base(), 0, sum, 0, sum.length);
        for (int i = 0; i < levels.length; i++) {
            Objective.add(sum, units[i], levels[i].information);
        }
        if (fixedGroups.middleUnits() > 0) {
            DesignPoint middle = middle(levels);
            if (middle == null) {
                return false;
            }
            Objective.add(sum, fixedGroups.middleUnits(), middle.information);
        }
        return true;
    }

    /** The compromise level of a design; null if that would not be a chamber of its own. */
    @Nullable
    DesignPoint middle(DesignPoint[] levels) {
        List<DesignPoint> all = new ArrayList<>(Arrays.asList(levels));
        fixedGroups.set().forEach(group -> all.add(group.level()));
        DesignPoint middle = all.size() < 2 ? null : region.middle(all);
        if (middle == null || middle.kind != DesignPoint.Kind.OPEN) {
            return null;
        }
        for (DesignPoint level : levels) {
            if (region.same(level, middle)) {
                return null;
            }
        }
        return middle;
    }
}
