package dev.wearpath.validation.internal;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.internal.Limits;
import dev.wearpath.internal.sampling.TestSize;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.validation.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One thing that a study varies.
 *
 * @param tests by name, if whole tests are varied
 */
public record Factor(String key, List<Scenario.Setting> settings, Map<String, TestPlan> tests) {
    public static final String UNITS = "units";
    public static final String INSPECTIONS = "inspections";
    private static final String TEST = "test";
    private static final int MAX_SCENARIOS = 1000;

    public Factor {
        if (settings.isEmpty()) {
            throw refusal(key, "There are no values.", "Give at least one.");
        }
        Set<Scenario.Setting> seen = new HashSet<>();
        for (Scenario.Setting setting : settings) {
            if (!seen.add(setting)) {
                throw refusal(key, setting.label() + " is listed twice.", "List each once.");
            }
        }
    }

    public static Factor parameter(Parameters truth, String name, double[] values) {
        if (!truth.asMap().containsKey(name)) {
            throw refusal(
                    name,
                    "The model has no parameter " + name + ".",
                    "Vary units, inspections, test or one of " + truth.model().parameters() + ".");
        }
        return numbers(name, Arrays.stream(values));
    }

    public static Factor counts(String key, int[] counts) {
        for (int count : counts) {
            if (count < 1 || (key.equals(INSPECTIONS) && count >= Limits.TIMES)) {
                throw refusal(
                        key,
                        "A test cannot have " + count + " " + key + ".",
                        key.equals(INSPECTIONS)
                                ? "Give 1 or more, below the limit of " + Limits.TIMES + "."
                                : "Give 1 or more.");
            }
        }
        return numbers(key, Arrays.stream(counts).asDoubleStream());
    }

    public static Factor tests(Map<String, TestPlan> tests) {
        return new Factor(
                TEST,
                tests.keySet().stream()
                        .map(name -> new Scenario.Setting(TEST, name, null))
                        .toList(),
                Map.copyOf(tests));
    }

    private static Factor numbers(String key, DoubleStream values) {
        return new Factor(
                key,
                values.mapToObj(v -> new Scenario.Setting(key, Words.number(v), v))
                        .toList(),
                Map.of());
    }

    static List<Scenario> combine(List<Factor> factors) {
        List<Scenario> scenarios = List.of(new Scenario(0, List.of()));
        for (Factor factor : factors) {
            if ((long) scenarios.size() * factor.settings.size() > MAX_SCENARIOS) {
                throw refusal(factor.key, "There are over " + MAX_SCENARIOS + " combinations.", "Vary less at once.");
            }
            List<Scenario> longer = new ArrayList<>();
            for (Scenario scenario : scenarios) {
                for (Scenario.Setting setting : factor.settings) {
                    List<Scenario.Setting> settings = new ArrayList<>(scenario.settings());
                    settings.add(setting);
                    longer.add(new Scenario(longer.size(), settings));
                }
            }
            scenarios = longer;
        }
        return List.copyOf(scenarios);
    }

    /** A scenario's test: the named one first, so that units and inspections apply to it. */
    static TestPlan test(TestPlan given, List<Factor> factors, Scenario scenario) {
        TestPlan test = given;
        for (int f = 0; f < factors.size(); f++) {
            test = factors.get(f).tests.getOrDefault(scenario.settings().get(f).label(), test);
        }
        for (Scenario.Setting setting : scenario.settings()) {
            Double number = setting.number();
            if (number != null && setting.key().equals(UNITS)) {
                test = withUnits(test, number.intValue());
            } else if (number != null && setting.key().equals(INSPECTIONS)) {
                test = withInspections(test, number.intValue());
            }
        }
        return test;
    }

    /** Shared in the groups' proportions, by largest remainders. */
    private static TestPlan withUnits(TestPlan test, int total) {
        List<TestGroup> groups = test.groups();
        long before = test.units();
        long[] quotas = groups.stream().mapToLong(g -> (long) g.units() * total).toArray();
        int[] units =
                Arrays.stream(quotas).mapToInt(quota -> (int) (quota / before)).toArray();
        IntStream.range(0, units.length)
                .boxed()
                .sorted(Comparator.comparingLong(g -> -(quotas[g] % before)))
                .limit(total - Arrays.stream(units).sum())
                .forEach(g -> units[g]++);
        if (Arrays.stream(units).anyMatch(count -> count == 0)) {
            throw refusal(
                    UNITS, "Sharing " + total + " in the test's proportions leaves a group empty.", "Give more units.");
        }
        return new TestPlan(IntStream.range(0, units.length)
                .mapToObj(g -> new TestGroup(
                        units[g], groups.get(g).loading(), groups.get(g).inspections()))
                .toList());
    }

    private static TestPlan withInspections(TestPlan test, int count) {
        if ((double) count * test.groups().size() > TestSize.MAX_PATH_DRAWS) {
            throw refusal(
                    INSPECTIONS,
                    count + " inspections of " + test.groups().size() + " groups are past the limit of "
                            + Words.number(TestSize.MAX_PATH_DRAWS) + ".",
                    "Give fewer.");
        }
        List<TestGroup> groups = new ArrayList<>();
        for (TestGroup group : test.groups()) {
            double end = group.inspections().end();
            double[] times = IntStream.rangeClosed(0, count)
                    .mapToDouble(k -> k == count ? end : end * k / count)
                    .toArray();
            groups.add(new TestGroup(group.units(), group.loading(), Schedule.at(times)));
        }
        return new TestPlan(groups);
    }

    private static InvalidInputException refusal(String key, String cause, String mend) {
        return new InvalidInputException("validate.vary." + key, cause, mend);
    }
}
