package dev.wearpath.cli.internal.study;

import dev.wearpath.cli.internal.study.PlanSection.Goal;
import dev.wearpath.cli.internal.study.PlanSection.MatrixGoal;
import dev.wearpath.cli.internal.study.PlanSection.Range;
import dev.wearpath.cli.internal.study.PlanSection.TargetGoal;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Reads {@code plan}. */
final class PlanReader {
    private PlanReader() {}

    /** A test that is given but has a fault is empty here, and what it would lend is not reported as missing. */
    static Optional<PlanSection> read(Value section, ModelSection form, boolean hasTest, Optional<TestPlan> test) {
        return section.keys(keys -> {
            keys.unsupported("precision", "budget", "loading", "compromise", "scenarios", "over");
            Optional<Goal> goal = keys.required("minimize", "Add a target such as B10, or D or A.")
                    .flatMap(value -> goal(value, form));
            Optional<Integer> units = keys.requiredIf(!hasTest, "units", "Add the number of units to test.")
                    .map(Value::count)
                    .orElseGet(() -> test.flatMap(given -> unitsOf(given, section)));
            OptionalInt levels = keys.optional("levels")
                    .flatMap(Value::count)
                    .map(OptionalInt::of)
                    .orElse(OptionalInt.empty());
            int minUnits = keys.optional("min_units").flatMap(Value::count).orElse(1);
            Optional<List<Range>> ranges = keys.requiredIf(
                            !form.stresses().isEmpty(), "range", "Add {min, max} for each stress, under its name.")
                    .map(value -> value.keys(each -> ranges(each, form)))
                    .orElse(Optional.of(List.of()));
            Optional<Schedule> lent = test.flatMap(PlanReader::sharedInspections);
            Optional<Schedule> inspections = keys.requiredIf(
                            !hasTest || (test.isPresent() && lent.isEmpty()),
                            "inspections",
                            TestSection.ADD_INSPECTIONS)
                    .map(TestSection::inspections)
                    .orElse(lent);
            return goal.isPresent() && units.isPresent() && ranges.isPresent() && inspections.isPresent()
                    ? Optional.of(
                            new PlanSection(goal.get(), units.get(), levels, ranges.get(), inspections.get(), minUnits))
                    : Optional.empty();
        });
    }

    private static Optional<Goal> goal(Value value, ModelSection form) {
        return value.text().flatMap(text -> switch (text) {
            case "D", "A" -> Optional.<Goal>of(MatrixGoal.valueOf(text));
            default -> TargetSection.target(value, form).<Goal>map(TargetGoal::new);
        });
    }

    private static Optional<Integer> unitsOf(TestPlan test, Value section) {
        return test.units() <= Integer.MAX_VALUE
                ? Optional.of((int) test.units())
                : section.refuse("The test's " + test.units() + " units are past the limit.", "Add 'units'.");
    }

    private static Optional<Schedule> sharedInspections(TestPlan test) {
        List<Schedule> all =
                test.groups().stream().map(TestGroup::inspections).distinct().toList();
        return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
    }

    private static Optional<List<Range>> ranges(Keys keys, ModelSection form) {
        List<Range> ranges = new ArrayList<>();
        for (StressSection stress : form.stresses()) {
            keys.required(stress.name(), "Add its {min, max}.")
                    .flatMap(value -> value.keys(bounds -> range(value, bounds, stress)))
                    .ifPresent(ranges::add);
        }
        return ranges.size() == form.stresses().size() ? Optional.of(List.copyOf(ranges)) : Optional.empty();
    }

    private static Optional<Range> range(Value value, Keys keys, StressSection stress) {
        Optional<Double> min = keys.required("min", "Add the lowest level.").flatMap(stress::level);
        Optional<Double> max = keys.required("max", "Add the highest level.").flatMap(stress::level);
        OptionalDouble step = keys.optional("step")
                .flatMap(Value::positive)
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
        if (min.isEmpty() || max.isEmpty()) {
            return Optional.empty();
        }
        return min.get() <= max.get()
                ? Optional.of(new Range(stress.name(), min.get(), max.get(), step))
                : value.refuse("'min' is above 'max'.", "Swap them.");
    }
}
