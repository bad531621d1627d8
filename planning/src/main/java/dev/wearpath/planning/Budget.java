package dev.wearpath.planning;

import dev.wearpath.internal.Problems;
import dev.wearpath.internal.Words;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;

/**
 * What a test may cost, and the prices of its parts.
 *
 * @param total the most that it may cost
 * @param perUnit the price of a unit
 * @param perReading the price of inspecting one unit once, after time 0
 * @param perTime the price of each unit of time until the last inspection
 * @param perLevel the price of a level: a chamber, or a step
 */
public record Budget(double total, double perUnit, double perReading, double perTime, double perLevel) {
    /** Refuses a total that is not positive, or a negative price. */
    public Budget {
        Problems problems = new Problems();
        if (!(total > 0 && Double.isFinite(total))) {
            problems.add("plan.budget.total", "The budget is " + Words.number(total) + ".", "Give a positive total.");
        }
        checkPrice(perUnit, "per_unit", problems);
        checkPrice(perReading, "per_reading", problems);
        checkPrice(perTime, "per_time", problems);
        checkPrice(perLevel, "per_level", problems);
        problems.throwIfAny();
    }

    private static void checkPrice(double price, String key, Problems problems) {
        if (!(price >= 0 && Double.isFinite(price))) {
            problems.add("plan.budget." + key, "The price is " + Words.number(price) + ".", "Give 0 or more.");
        }
    }

    /** What a test costs at these prices. */
    public double cost(TestPlan test) {
        double cost = 0;
        double end = 0;
        for (TestGroup group : test.groups()) {
            cost += group.units() * unitCost(group.inspections());
            end = Math.max(end, group.inspections().end());
        }
        long levels = test.groups().stream()
                .map(TestGroup::loading)
                .distinct()
                .mapToLong(loading -> loading.steps().size())
                .sum();
        return cost + perTime * end + perLevel * levels;
    }

    double cost(long units, int levels, Schedule inspections) {
        return units * unitCost(inspections) + perTime * inspections.end() + perLevel * levels;
    }

    /** The most units that the total pays for; 0 if none. */
    int mostUnits(int levels, Schedule inspections) {
        // The slack keeps a test that costs just the total from being lost to rounding.
        double left = total * (1 + 1e-13) - cost(0, levels, inspections);
        return left < 0 ? 0 : (int) Math.min(Limits.MAX_UNITS, Math.floor(left / unitCost(inspections)));
    }

    private double unitCost(Schedule inspections) {
        return perUnit + perReading * (inspections.fromZero().size() - 1);
    }
}
