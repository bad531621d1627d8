package dev.wearpath.study;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.planning.Budget;
import dev.wearpath.study.PlanSection.Extras;
import dev.wearpath.study.PlanSection.Fixed;
import dev.wearpath.study.PlanSection.Goal;
import dev.wearpath.study.PlanSection.Knowledge;
import dev.wearpath.study.PlanSection.Layout;
import dev.wearpath.study.PlanSection.MatrixGoal;
import dev.wearpath.study.PlanSection.Range;
import dev.wearpath.study.PlanSection.Size;
import dev.wearpath.study.PlanSection.TargetGoal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/** Reads {@code plan}. */
final class PlanReader {
    private static final long MOST_TIMES = 1_000_000;

    private PlanReader() {}

    /**
     * A test that is given but has a fault is empty here, and what it would lend is not reported as missing. Any fault
     * refuses the whole study, so a key that has one may stand at its default meanwhile.
     *
     * @param model empty if its parameters' names are in doubt
     * @param study the study's own keys, on some of which the plan's depend
     */
    static Optional<PlanSection> read(
            Value section, ModelSection form, Optional<DegradationModel> model, Keys study, Optional<TestPlan> test) {
        return section.keys(keys -> {
            boolean hasTest = study.has("test");
            Optional<Goal> goal = keys.required("minimize", "Add a target such as B10, or D or A.")
                    .flatMap(value -> goal(value, form));
            Size size = size(section, keys, hasTest, test);
            Layout layout = layout(keys, form);
            Optional<List<Schedule>> inspections = inspections(keys, hasTest, test);
            Knowledge knowledge = PlanKnowledge.read(keys, model, study);
            Extras extras = extras(keys, study);
            return goal.flatMap(minimize ->
                    inspections.map(choices -> new PlanSection(minimize, size, layout, choices, knowledge, extras)));
        });
    }

    private static Size size(Value section, Keys keys, boolean hasTest, Optional<TestPlan> test) {
        boolean sized = keys.has("precision") || keys.has("budget");
        Optional<Integer> units = keys.requiredIf(
                        !hasTest && !sized, "units", "Add the number of units to test, a 'precision' or a 'budget'.")
                .map(Value::count)
                .orElseGet(() -> test.filter(given -> !sized).flatMap(given -> unitsOf(given, section)));
        Optional<Double> precision = keys.optional("precision")
                .flatMap(value -> number(
                        value, x -> x > 1, "is not above 1", "Give the factor of the 95% interval, such as 1.25."));
        keys.notBoth("units", "precision");
        return new Size(units, precision, keys.optional("budget").flatMap(value -> value.keys(PlanReader::budget)));
    }

    private static Optional<Budget> budget(Keys keys) {
        Optional<Double> total =
                keys.required("total", "Add the most that the test may cost.").flatMap(Value::positive);
        double perUnit = price(keys, "per_unit");
        double perReading = price(keys, "per_reading");
        double perTime = price(keys, "per_time");
        double perLevel = price(keys, "per_level");
        return total.map(most -> Budget.of(most)
                .perUnit(perUnit)
                .perReading(perReading)
                .perTime(perTime)
                .perLevel(perLevel));
    }

    private static double price(Keys keys, String key) {
        return keys.optional(key)
                .flatMap(value -> number(value, x -> x >= 0, "is negative", "Give a price of 0 or more."))
                .orElse(0.0);
    }

    private static Layout layout(Keys keys, ModelSection form) {
        return new Layout(
                keys.requiredIf(!form.stresses().isEmpty(), "range", "Add {min, max} for each stress, under its name.")
                        .flatMap(value -> value.keys(each -> ranges(each, form)))
                        .orElse(List.of()),
                keys.optional("levels").flatMap(Value::count),
                keys.optional("min_units").flatMap(Value::count).orElse(1),
                keys.optional("loading")
                        .flatMap(value -> value.choice(List.of("constant", "step")))
                        .equals(Optional.of("step")),
                keys.optional("compromise").flatMap(value -> share(value, "0.2")),
                keys.optional("fixed")
                        .flatMap(value -> value.list(entry -> entry.keys(each -> fixed(each, form))))
                        .orElse(List.of()),
                keys.optional("max_failing").flatMap(value -> share(value, "0.1")));
    }

    private static Optional<Fixed> fixed(Keys keys, ModelSection form) {
        Optional<StressLevels> levels = TestSection.everyLevel(keys, form);
        Optional<Integer> units = keys.optional("units").flatMap(Value::count);
        return levels.map(found -> new Fixed(found, units));
    }

    private static Optional<List<Schedule>> inspections(Keys keys, boolean hasTest, Optional<TestPlan> test) {
        Optional<Schedule> lent = test.flatMap(PlanReader::sharedInspections);
        return keys.requiredIf(
                        !hasTest || (test.isPresent() && lent.isEmpty()), "inspections", TestSection.ADD_INSPECTIONS)
                .map(value -> choices(value)
                        .flatMap(choices -> choices.size() == 1 || keys.has("budget")
                                ? Optional.of(choices)
                                : value.refuse(
                                        "There are several schedules, and no prices by which to choose.",
                                        "Add a 'budget', or give one 'every' and one 'until'.")))
                .orElse(lent.map(List::of));
    }

    private static Optional<List<Schedule>> choices(Value value) {
        if (!(value.node() instanceof Node.Mapping)) {
            return TestSection.inspections(value).map(List::of);
        }
        return value.keys(keys -> {
            Optional<List<Double>> gaps = keys.required("every", "Add the time between inspections.")
                    .flatMap(list -> list.distinctList(Value::positive));
            Optional<List<Double>> ends = keys.required("until", "Add the time of the last inspection.")
                    .flatMap(list -> list.distinctList(Value::positive));
            return gaps.isPresent() && ends.isPresent()
                    ? value.attempt(() -> schedules(gaps.get(), ends.get()))
                    : Optional.empty();
        });
    }

    /** Leaves out the pairs whose first inspection would come after their last, unless all are such. */
    private static List<Schedule> schedules(List<Double> gaps, List<Double> ends) {
        double pairs = (double) gaps.size() * ends.size();
        double times = pairs
                + gaps.stream().mapToDouble(gap -> 1 / gap).sum()
                        * ends.stream().mapToDouble(end -> end).sum();
        if (pairs > 1 && times > MOST_TIMES) {
            throw new InvalidInputException(
                    "",
                    "The schedules together are past the limit of a million inspections.",
                    "List fewer, or lengthen the shortest 'every'.");
        }
        List<Schedule> all = gaps.stream()
                .flatMap(gap -> ends.stream().filter(end -> gap <= end).map(end -> Schedule.every(gap, end)))
                .distinct()
                .toList();
        return all.isEmpty() ? List.of(Schedule.every(gaps.get(0), ends.get(0))) : all;
    }

    private static Extras extras(Keys keys, Keys study) {
        Optional<Double> assurance = keys.optional("assurance")
                .flatMap(value -> study.has("requirement")
                        ? share(value, "0.8")
                        : value.refuse(
                                "The study has no requirement to demonstrate.",
                                "Add one, such as 'requirement: B10 >= 500'."));
        Optional<Integer> check = keys.optional("check")
                .flatMap(value -> value.number().flatMap(replicates -> {
                    if (replicates == 0) {
                        return keys.has("assurance")
                                ? value.refuse("The assurance is simulated, and 0 turns that off.", "Give 500, say.")
                                : Optional.of(0);
                    }
                    return value.count();
                }));
        boolean front = keys.optional("front").flatMap(Value::flag).orElse(keys.has("budget"));
        return new Extras(assurance, check, front);
    }

    private static Optional<Double> share(Value value, String example) {
        return number(value, x -> x > 0 && x < 1, "is not between 0 and 1", "Give a share, such as " + example + ".");
    }

    private static Optional<Double> number(Value value, DoublePredicate allowed, String fault, String mend) {
        return value.number()
                .flatMap(x ->
                        allowed.test(x) ? Optional.of(x) : value.refuse(Words.number(x) + " " + fault + ".", mend));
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
