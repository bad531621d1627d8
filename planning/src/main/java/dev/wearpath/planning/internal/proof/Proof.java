package dev.wearpath.planning.internal.proof;

import dev.wearpath.Words;
import dev.wearpath.internal.numeric.Vectors;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestPlan;
import dev.wearpath.planning.Certificate;
import dev.wearpath.planning.Over;
import dev.wearpath.planning.internal.problem.Axis;
import dev.wearpath.planning.internal.problem.Constraints;
import dev.wearpath.planning.internal.problem.Level;
import dev.wearpath.planning.internal.problem.Objective;
import dev.wearpath.planning.internal.problem.PlanningProblem;
import dev.wearpath.planning.internal.problem.Region;
import dev.wearpath.planning.internal.problem.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Finds the best design with fractional units, and bounds a plan's efficiency by it. Levels join a working set where
 * the sensitivity function peaks, and a {@link Barrier} shares the units among them.
 *
 * <p>Precision is concave, so its tangent at any design caps that of all tests. The bound is therefore true however far
 * the search has come; converging only tightens it.
 */
public final class Proof {
    /** The design's own bound must come this close to 1. */
    private static final double TOLERANCE = 1e-6;

    private static final double FIRST_WEIGHT = 1e-2;
    private static final double LAST_WEIGHT = 1e-8;
    private static final int MAX_ROUNDS = 60;
    /** The most levels that join in a round. */
    private static final int JOINING = 4;
    /** A share below this is the barrier's doing. */
    private static final double LEAST_SHARE = 1e-4;

    /** A climb ends when it gains less than this share. */
    private static final double FLAT = 1e-9;

    private static final int MAX_STRIDES = 30;

    private final Objective objective;
    private final double[] inHand;
    private final int units;
    private final List<Axis> axes;
    private final Region region;
    private final List<Level> levels = new ArrayList<>();
    private double[] shares = new double[0];

    /** A fractional design with its tangent, which shows that no test is more precise than the cap. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and its arrays never change.
    private record Attempt(List<Level> levels, double[] shares, double[] tangent, double precision, double cap) {
        double gap() {
            return 1 - precision / cap;
        }
    }

    private Proof(Objective objective, double[] inHand, int units, List<Axis> axes, Region region) {
        this.axes = axes;
        this.objective = objective;
        this.inHand = inHand;
        this.units = units;
        this.region = region;
    }

    /** The certificate of a test whose groups share their inspections; empty, with a note, if there is none. */
    public static Optional<Certificate> of(PlanningProblem problem, TestPlan test, List<String> notes) {
        Constraints given = problem.given;
        if (given.stepLoading) {
            notes.add("There is no efficiency bound under step loading: all units run one path, so the equivalence"
                    + " theorem has no shares to weigh.");
            return Optional.empty();
        }
        if (given.over == Over.WORST && problem.scenarios.size() > 1) {
            notes.add("There is no efficiency bound for the worst scenario: the equivalence theorem needs a smooth"
                    + " criterion.");
            return Optional.empty();
        }
        Objective objective = problem.objective;
        Schedule inspections = test.groups().get(0).inspections();
        Region region = new Region(
                problem.checked.axes(), stresses -> objective.informationOf(Loading.constant(stresses), inspections));
        Proof proof =
                new Proof(objective, problem.inHand, Math.toIntExact(test.units()), problem.checked.axes(), region);
        Optional<Attempt> found = proof.converge(problem.work);
        if (found.isEmpty()) {
            notes.add("There is no efficiency bound: the range holds levels whose information cannot be computed, or"
                    + " too few to estimate the model.");
            return Optional.empty();
        }
        Attempt best = found.get();
        if (best.gap() > 1e-3) {
            notes.add("The best design with fractional units was found only to within "
                    + Words.number(100 * best.gap(), 2) + "%, so the efficiency bound holds but may be that much low.");
        }
        if (given.maxFailing != null || given.compromise != null || !given.fixed.isEmpty()) {
            notes.add("The efficiency bound is against all plans over the range, so it includes what the plan's"
                    + " constraints cost.");
        }
        // Only rounding, or a fixed level that the range lacks, can take the ratio past 1.
        double bound = Math.min(1, Math.exp(-problem.score(test)) / best.cap());
        return Optional.of(new Certificate(bound, proof.support(best), proof.sensitivity(best)));
    }

    private Optional<Attempt> converge(Work work) {
        if (!begin()) {
            return Optional.empty();
        }
        Attempt best = null;
        double weight = FIRST_WEIGHT;
        double enough = work.spent() + work.limit() / 2;
        for (int round = 0; round < MAX_ROUNDS && (best == null || work.spent() < enough); round++) {
            Barrier barrier = new Barrier(objective, inHand, units, levels);
            shares = barrier.centre(shares, weight);
            double[] information = barrier.information(shares);
            double[] tangent = objective.tangent(information);
            if (tangent == null) {
                break;
            }
            List<Level> peaks = peaks(tangent);
            double cap = Vectors.dot(tangent, inHand) + units * worth(tangent, peaks.get(0));
            Attempt attempt =
                    new Attempt(List.copyOf(levels), shares, tangent, Math.exp(-objective.score(information)), cap);
            if (cap > 0 && Double.isFinite(cap) && (best == null || attempt.gap() < best.gap())) {
                best = attempt;
            }
            double inside = levels.stream()
                    .mapToDouble(level -> worth(tangent, level))
                    .max()
                    .orElseThrow();
            double margin = weight * attempt.precision() / units;
            List<Level> joining = peaks.stream()
                    .filter(peak -> worth(tangent, peak) > inside + margin)
                    .limit(JOINING)
                    .toList();
            if (attempt.gap() < TOLERANCE || (joining.isEmpty() && weight == LAST_WEIGHT)) {
                break;
            }
            // The barrier weakens only as fast as the working set catches up with it.
            if (joining.isEmpty() || attempt.gap() < 3 * weight * levels.size()) {
                weight = Math.max(LAST_WEIGHT, weight / 10);
            }
            join(joining, Math.min(0.1, attempt.gap()));
        }
        return Optional.ofNullable(best);
    }

    /** Equal shares at the levels that add most to each other, until they estimate the model. */
    private boolean begin() {
        List<Level> scanned = region.scanned();
        double[] sum = new double[inHand.length];
        Objective.add(sum, 1e-4, inHand);
        for (Level level : scanned) {
            Objective.add(sum, 1e-4 * units / scanned.size(), level.information);
        }
        while (levels.size() < Math.min(scanned.size(), 4 * region.stresses() + 20)) {
            double[] tangent = objective.tangent(sum);
            if (tangent == null) {
                return false;
            }
            Level next = scanned.stream()
                    .filter(level -> !levels.contains(level))
                    .max(Comparator.comparingDouble(level -> worth(tangent, level)))
                    .orElseThrow();
            Objective.add(sum, units, next.information);
            join(List.of(next), 1.0 / Math.max(1, levels.size()));
            if (Double.isFinite(objective.score(new Barrier(objective, inHand, units, levels).information(shares)))) {
                return true;
            }
        }
        return false;
    }

    private void join(List<Level> joining, double share) {
        int before = levels.size();
        levels.addAll(joining);
        double[] grown = Arrays.copyOf(shares, levels.size());
        Arrays.fill(grown, before, grown.length, share);
        double total = Arrays.stream(grown).sum();
        shares = Arrays.stream(grown).map(value -> value / total).toArray();
    }

    private static double worth(double[] tangent, Level level) {
        return Vectors.dot(tangent, level.information);
    }

    /** The local maxima of the sensitivity function, highest first, climbed to from between the scanned levels too. */
    private List<Level> peaks(double[] tangent) {
        Set<Level> peaks = new LinkedHashSet<>();
        for (Level level : scannedPeaks(tangent)) {
            peaks.add(climb(tangent, level));
        }
        for (int i = 0; i < levels.size(); i++) {
            if (shares[i] > LEAST_SHARE) {
                peaks.add(climb(tangent, levels.get(i)));
            }
        }
        return peaks.stream()
                .sorted(Comparator.comparingDouble(level -> -worth(tangent, level)))
                .toList();
    }

    /** The scanned levels, which are a product of axes, that no neighbour along an axis tops. */
    private List<Level> scannedPeaks(double[] tangent) {
        List<Level> scanned = region.scanned();
        double[] worth =
                scanned.stream().mapToDouble(level -> worth(tangent, level)).toArray();
        boolean[] topped = new boolean[worth.length];
        for (int a = region.stresses() - 1, stride = 1; a >= 0; a--) {
            int axis = a;
            int count = (int) scanned.stream()
                    .mapToInt(level -> level.position[axis])
                    .distinct()
                    .count();
            for (int i = 0; i < worth.length; i++) {
                if (i / stride % count > 0) {
                    topped[worth[i] > worth[i - stride] ? i - stride : i] = true;
                }
            }
            stride *= count;
        }
        return IntStream.range(0, worth.length)
                .filter(i -> !topped[i])
                .mapToObj(scanned::get)
                .toList();
    }

    /** Hooke and Jeeves's pattern search, whose strides grow along a crest that no direction follows. */
    private Level climb(double[] tangent, Level start) {
        Level top = start;
        int depth = region.depth();
        for (int halvings = 1; halvings <= depth; halvings++) {
            Level from = top;
            for (int stride = 0; stride < MAX_STRIDES; stride++) {
                Level next = explore(tangent, from, halvings);
                if (worth(tangent, next) > worth(tangent, top) * (1 + FLAT)) {
                    from = region.beyond(top, next);
                    top = next;
                } else if (from.equals(top)) {
                    break;
                } else {
                    from = top;
                }
            }
        }
        return top;
    }

    private Level explore(double[] tangent, Level start, int halvings) {
        Level best = start;
        for (int a = 0; a < axes.size(); a++) {
            int[] direction = new int[axes.size()];
            Level from = best;
            for (int sign = -1; sign <= 1; sign += 2) {
                direction[a] = sign;
                Level next = region.neighbour(from, direction, halvings);
                best = worth(tangent, next) > worth(tangent, best) ? next : best;
            }
        }
        return best;
    }

    /** The levels that carry units. Close neighbours are pooled at the one with the largest share. */
    private List<Certificate.Share> support(Attempt attempt) {
        List<Level> heaviest = new ArrayList<>(attempt.levels());
        heaviest.sort(Comparator.comparingDouble(
                level -> -attempt.shares()[attempt.levels().indexOf(level)]));
        Map<Level, Double> pooled = new TreeMap<>();
        for (Level level : heaviest) {
            Level chamber = pooled.keySet().stream()
                    .filter(other -> near(other, level))
                    .findFirst()
                    .orElse(level);
            pooled.merge(chamber, attempt.shares()[attempt.levels().indexOf(level)], Double::sum);
        }
        pooled.values().removeIf(share -> share < LEAST_SHARE);
        double total = pooled.values().stream().mapToDouble(Double::doubleValue).sum();
        return pooled.entrySet().stream()
                .map(entry -> new Certificate.Share(entry.getKey().stresses, entry.getValue() / total))
                .toList();
    }

    /** On a continuous range the function's crest is so flat that a share spreads over a hundredth of it. */
    private boolean near(Level one, Level other) {
        return IntStream.range(0, axes.size())
                .allMatch(a -> Math.abs(one.position[a] - other.position[a])
                        <= (axes.get(a).isContinuous() ? axes.get(a).last() / 100 : 0));
    }

    private List<Certificate.Point> sensitivity(Attempt attempt) {
        double[] tangent = attempt.tangent();
        double average = 0;
        Set<Level> shown = new TreeSet<>(region.scanned());
        for (int i = 0; i < attempt.levels().size(); i++) {
            Level level = attempt.levels().get(i);
            average += attempt.shares()[i] * worth(tangent, level);
            // With several stresses the points stay a full grid, which can be drawn as a map.
            if (region.stresses() == 1) {
                shown.add(level);
            }
        }
        double unit = average;
        return shown.stream()
                .map(level -> new Certificate.Point(level.stresses, worth(tangent, level) / unit))
                .toList();
    }
}
