package dev.wearpath.study;

import dev.wearpath.model.Loading;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import java.util.List;
import java.util.Optional;

/** Reads {@code test}. */
final class TestSection {
    static final String ADD_INSPECTIONS = "Add a list of times, or {every: 1, until: 30}.";

    private final List<StressSection> stresses;

    private TestSection(List<StressSection> stresses) {
        this.stresses = stresses;
    }

    static Optional<TestPlan> read(Value section, ModelSection form) {
        TestSection reader = new TestSection(form.stresses());
        return section.keys(keys -> {
            Optional<Schedule> shared = keys.optional("inspections").flatMap(TestSection::inspections);
            return keys.required("groups", "Add a list of groups, each with its 'units' and 'stress'.")
                    .flatMap(groups -> groups.list(group -> reader.group(group, keys.has("inspections"), shared)))
                    .map(TestPlan::new);
        });
    }

    static Optional<Schedule> inspections(Value value) {
        if (!(value.node() instanceof Node.Mapping)) {
            return value.list(Value::number)
                    .flatMap(times -> value.attempt(() -> Schedule.at(
                            times.stream().mapToDouble(Double::doubleValue).toArray())))
                    .flatMap(schedule -> schedule.end() > 0
                            ? Optional.of(schedule.fromZero())
                            : value.refuse("There is no inspection after time 0.", "Add one."));
        }
        return value.keys(keys -> {
            Optional<Double> every =
                    keys.required("every", "Add the time between inspections.").flatMap(Value::positive);
            Optional<Double> until = keys.required("until", "Add the time of the last inspection.")
                    .flatMap(Value::positive);
            return every.isPresent() && until.isPresent()
                    ? value.attempt(() -> Schedule.every(every.get(), until.get()))
                    : Optional.empty();
        });
    }

    /** Reads a level for each stress from among these keys. */
    static Optional<StressLevels> everyLevel(Keys keys, ModelSection form) {
        return new TestSection(form.stresses()).eachLevel(keys);
    }

    private Optional<TestGroup> group(Value group, boolean hasShared, Optional<Schedule> shared) {
        return group.keys(keys -> {
            Optional<Integer> units =
                    keys.required("units", "Add the number of units.").flatMap(Value::count);
            Optional<Schedule> inspections = keys.requiredIf(!hasShared, "inspections", ADD_INSPECTIONS)
                    .map(TestSection::inspections)
                    .orElse(shared);
            Optional<Loading> constant = levels(keys, !keys.has("steps")).map(Loading::constant);
            Optional<Loading> loading = keys.optional("steps").map(this::steps).orElse(constant);
            keys.notBoth("stress", "steps");
            return units.isPresent() && inspections.isPresent() && loading.isPresent()
                    ? group.attempt(() -> new TestGroup(units.get(), loading.get(), inspections.get()))
                    : Optional.empty();
        });
    }

    private Optional<Loading> steps(Value value) {
        return value.list(step -> step.keys(this::step)).flatMap(steps -> value.attempt(() -> new Loading(steps)));
    }

    private Optional<Loading.Step> step(Keys keys) {
        Optional<Double> until =
                keys.required("until", "Add the time at which the step ends.").flatMap(Value::positive);
        return levels(keys, true).flatMap(levels -> until.map(end -> new Loading.Step(end, levels)));
    }

    private Optional<StressLevels> levels(Keys owner, boolean needed) {
        return owner.requiredIf(needed && !stresses.isEmpty(), "stress", "Add a level for each of 'stresses'.")
                .map(value -> value.keys(this::eachLevel))
                .orElse(stresses.isEmpty() ? Optional.of(StressLevels.none()) : Optional.empty());
    }

    private Optional<StressLevels> eachLevel(Keys keys) {
        StressLevels levels = StressLevels.none();
        for (StressSection stress : stresses) {
            Optional<Double> level =
                    keys.required(stress.name(), "Add its level.").flatMap(stress::level);
            if (level.isPresent()) {
                levels = levels.with(stress.name(), level.get());
            }
        }
        return levels.asMap().size() == stresses.size() ? Optional.of(levels) : Optional.empty();
    }
}
