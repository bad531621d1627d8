package dev.wearpath.planning;

import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.internal.fit.ExpectedInformation;
import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.life.Life;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLevels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A small brake problem with any constraints, solved by listing every test. It shares no code with the search. */
final class ConstrainedEnumeration {
    private static final Stress HEAT = Stress.arrhenius("temperature", 80);
    private static final double PILOT = 120;

    /** The units, or the most that are listed when they are free. */
    int units = 9;

    int levels = 3;
    int minUnits = 1;
    List<Schedule> schedules = List.of(Studies.DAILY);
    List<Parameters> scenarios = List.of(Studies.brake());
    Over over = Over.MEAN;

    @Nullable
    Budget budget;

    double precision;
    double compromise;
    double maxFailing;
    int pilotUnits;

    /** The units at each fixed level; 0 where they are free. */
    final Map<Double, Integer> fixed = new TreeMap<>();

    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Outcome(int units, double cost, double[] variances) {}

    private final List<Outcome> outcomes = new ArrayList<>();
    private final Map<Double, List<double[][]>> information = new TreeMap<>();
    private final Cholesky cholesky = new Cholesky(7);
    private List<double[]> gradients = List.of();
    private List<double[][]> pilot = List.of();

    Planner planner() {
        Planner planner = Planner.minimizing(Studies.B10)
                .levels(levels)
                .minUnits(minUnits)
                .range("temperature", 80, 140, 10)
                .inspections(schedules)
                .scenarios(scenarios, over);
        planner = budget == null ? planner : planner.budget(budget);
        planner = precision > 0 ? planner.precision(precision) : budget == null ? planner.units(units) : planner;
        planner = compromise > 0 ? planner.compromise(compromise) : planner;
        planner = maxFailing > 0 ? planner.maxFailing(maxFailing) : planner;
        for (Map.Entry<Double, Integer> level : fixed.entrySet()) {
            planner = level.getValue() == 0
                    ? planner.fixed(at(level.getKey()))
                    : planner.fixed(at(level.getKey()), level.getValue());
        }
        double[] readings = new double[Studies.DAILY.size()];
        UnitPath unit = UnitPath.of("a", Loading.constant(at(PILOT)), Studies.DAILY, readings, readings);
        return pilotUnits == 0
                ? planner
                : planner.extending(
                        new DegradationData(List.of("torque", "release"), Collections.nCopies(pilotUnits, unit)));
    }

    static StressLevels at(double temperature) {
        return StressLevels.of("temperature", temperature);
    }

    Outcome optimum() {
        List<ExpectedInformation> expected =
                scenarios.stream().map(ExpectedInformation::at).toList();
        gradients = expected.stream().map(one -> one.gradient(Studies.B10)).toList();
        pilot = informationAt(expected, PILOT, Studies.DAILY);
        TreeSet<Double> grid = new TreeSet<>(List.of(80., 90., 100., 110., 120., 130., 140.));
        grid.addAll(fixed.keySet());
        for (Schedule schedule : schedules) {
            information.clear();
            for (double level : grid) {
                double[] failing = scenarios.stream()
                        .mapToDouble(values -> Life.at(values, at(level)).unreliability(schedule.end()))
                        .toArray();
                if (maxFailing == 0 || overAll(failing) <= maxFailing) {
                    information.put(level, informationAt(expected, level, schedule));
                }
            }
            list(new TreeMap<>(), 0, schedule);
        }
        if (precision > 0) {
            return outcomes.stream()
                    .filter(one -> Math.exp(1.959964 * Math.sqrt(overAll(one.variances()))) <= precision)
                    .min(Comparator.comparingDouble(Outcome::cost).thenComparingDouble(one -> overAll(one.variances())))
                    .orElseThrow();
        }
        double[] own = IntStream.range(0, scenarios.size())
                .mapToDouble(s -> over == Over.MEAN
                        ? 1
                        : outcomes.stream()
                                .mapToDouble(one -> one.variances()[s])
                                .min()
                                .orElseThrow())
                .toArray();
        return Collections.min(
                outcomes,
                Comparator.comparingDouble(one -> overAll(IntStream.range(0, own.length)
                        .mapToDouble(s -> one.variances()[s] / own[s])
                        .toArray())));
    }

    double overAll(double[] values) {
        return (over == Over.MEAN
                        ? Arrays.stream(values).average()
                        : Arrays.stream(values).max())
                .orElseThrow();
    }

    private static List<double[][]> informationAt(List<ExpectedInformation> expected, double level, Schedule times) {
        return expected.stream()
                .map(one -> one.ofUnit(Loading.constant(at(level)), times))
                .toList();
    }

    private void list(NavigableMap<Double, Integer> test, int used, Schedule schedule) {
        if (used == units || (used > 0 && (budget != null || precision > 0))) {
            judge(test, used, schedule);
        }
        for (double level : information.keySet()) {
            if (test.size() < levels && (test.isEmpty() || level > test.lastKey())) {
                for (int here = minUnits; used + here <= units; here++) {
                    test.put(level, here);
                    list(test, used + here, schedule);
                    test.remove(level);
                }
            }
        }
    }

    private void judge(NavigableMap<Double, Integer> test, int used, Schedule schedule) {
        double cost = budget == null
                ? used
                : used * (budget.perUnit() + budget.perReading() * (schedule.size() - 1))
                        + budget.perTime() * schedule.end()
                        + budget.perLevel() * test.size();
        boolean hasFixed = fixed.entrySet().stream()
                .allMatch(level -> test.containsKey(level.getKey())
                        && (level.getValue() == 0 || level.getValue().equals(test.get(level.getKey()))));
        if (hasFixed && (budget == null || cost <= budget.total()) && (compromise == 0 || hasMiddle(test, used))) {
            outcomes.add(new Outcome(
                    used,
                    cost,
                    IntStream.range(0, scenarios.size())
                            .mapToDouble(s -> variance(test, s))
                            .toArray()));
        }
    }

    private boolean hasMiddle(NavigableMap<Double, Integer> test, int used) {
        double halfway = HEAT.level((HEAT.covariate(test.firstKey()) + HEAT.covariate(test.lastKey())) / 2);
        double middle = 10.0 * Math.round(halfway / 10);
        return middle > test.firstKey()
                && middle < test.lastKey()
                && !fixed.containsKey(middle)
                && test.getOrDefault(middle, 0) == Math.max(minUnits, (int) Math.ceil(compromise * used - 1e-9));
    }

    private double variance(Map<Double, Integer> test, int scenario) {
        double[][] sum = new double[7][7];
        add(sum, pilotUnits, pilot.get(scenario));
        test.forEach((level, count) -> add(sum, count, information.get(level).get(scenario)));
        return cholesky.factor(sum) ? cholesky.inverseForm(gradients.get(scenario)) : Double.POSITIVE_INFINITY;
    }

    private static void add(double[][] sum, int count, double[][] one) {
        for (int i = 0; i < sum.length; i++) {
            for (int j = 0; j <= i; j++) {
                sum[i][j] += count * one[i][j];
            }
        }
    }
}
