package dev.wearpath.planning.internal.problem;

import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.planning.Budget;

/** What tests cost at a budget's prices, and what its total pays for. */
public final class Costs {
    /** Keeps a test that costs just the total from being lost to rounding. */
    private static final double SLACK = 1 + 1e-13;

    private Costs() {}

    public static double of(Budget budget, TestPlan test) {
        double cost = 0;
        double end = 0;
        for (TestGroup group : test.groups()) {
            cost += group.units() * ofUnit(budget, group.inspections());
            end = Math.max(end, group.inspections().end());
        }
        long levels = test.groups().stream()
                .map(TestGroup::loading)
                .distinct()
                .mapToLong(loading -> loading.steps().size())
                .sum();
        return cost + budget.perTime() * end + budget.perLevel() * levels;
    }

    public static double of(Budget budget, long units, int levels, Schedule inspections) {
        return units * ofUnit(budget, inspections) + budget.perTime() * inspections.end() + budget.perLevel() * levels;
    }

    public static boolean isOver(Budget budget, double cost) {
        return cost > budget.total() * SLACK;
    }

    /** The most units that the total pays for; 0 if none. */
    public static int mostUnits(Budget budget, int levels, Schedule inspections) {
        double left = budget.total() * SLACK - of(budget, 0, levels, inspections);
        return left < 0 ? 0 : (int) Math.min(Limits.MAX_UNITS, Math.floor(left / ofUnit(budget, inspections)));
    }

    private static double ofUnit(Budget budget, Schedule inspections) {
        return budget.perUnit() + budget.perReading() * (inspections.fromZero().size() - 1);
    }
}
