package dev.wearpath.internal.tree.network;

import dev.wearpath.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Variable elimination on sparse tables, recorded as steps "cell += cell · cell". Played forward, the steps give the
 * probability of the evidence; played backward, its derivative by every cell, and so every marginal at once.
 */
final class Circuit {
    static final int MAX_STEPS = 10_000_000;
    static final int MAX_ROWS = 1_100_000;

    /** A table's possible rows. A key spells a row's states in mixed radix; row r lives in the cell first + r. */
    private static final class Table {
        final int[] scope;
        final long[] keys;
        final int first;

        Table(int[] scope, long[] keys, int first) {
            this.scope = scope;
            this.keys = keys;
            this.first = first;
        }
    }

    private final List<Integer> sizes = new ArrayList<>();
    private final List<String> owners = new ArrayList<>();
    private final List<Set<Table>> tablesOf = new ArrayList<>();
    private final List<int[]> steps = new ArrayList<>();
    private final Table unit = new Table(new int[0], new long[1], 0);
    private Table total = unit;
    private int cells = 1;
    private long stepCount;

    static InvalidInputException tooLarge(String event) {
        return new InvalidInputException(
                "tree.intervals",
                "The network is too large at " + event + ": the limits are 1,100,000 rows in a table and 10,000,000"
                        + " products in all.",
                "Use fewer intervals, or solve the tree in continuous time.");
    }

    int variable(String owner, int size) {
        sizes.add(size);
        owners.add(owner);
        tablesOf.add(new LinkedHashSet<>());
        return sizes.size() - 1;
    }

    /** Adds a table, whose first variable is its keys' most significant digit, and returns its first cell. */
    int table(int[] scope, long[] keys) {
        Table table = allocate(scope, keys);
        if (cells > MAX_STEPS) {
            throw tooLarge(owners.get(scope[scope.length - 1]));
        }
        register(table);
        return table.first;
    }

    private Table allocate(int[] scope, long[] keys) {
        cells += keys.length;
        return new Table(scope, keys, cells - keys.length);
    }

    private void register(Table table) {
        for (int variable : table.scope) {
            tablesOf.get(variable).add(table);
        }
    }

    /** Sums out every variable, each time the one that leaves the smallest table. */
    void compile() {
        double[] cost = IntStream.range(0, sizes.size()).mapToDouble(this::cost).toArray();
        for (int round = 0; round < cost.length; round++) {
            int next = 0;
            for (int v = 1; v < cost.length; v++) {
                next = cost[v] < cost[next] ? v : next;
            }
            List<Table> bucket = new ArrayList<>(tablesOf.get(next));
            bucket.sort(Comparator.comparingInt(table -> table.keys.length));
            for (Table table : bucket) {
                Arrays.stream(table.scope).forEach(v -> tablesOf.get(v).remove(table));
            }
            Table product = bucket.size() == 1 ? unit : bucket.remove(0);
            for (int i = 0; i < bucket.size(); i++) {
                product = join(product, bucket.get(i), next, i == bucket.size() - 1);
            }
            if (product.scope.length == 0) {
                total = join(total, product, next, true);
            }
            register(product);
            Arrays.stream(product.scope).forEach(v -> cost[v] = cost(v));
            cost[next] = Double.POSITIVE_INFINITY;
        }
    }

    private double cost(int variable) {
        return tablesOf.get(variable).stream()
                .flatMapToInt(table -> Arrays.stream(table.scope))
                .distinct()
                .filter(v -> v != variable)
                .mapToDouble(v -> Math.log(sizes.get(v)))
                .sum();
    }

    private Table join(Table a, Table b, int variable, boolean sumOut) {
        int[] shared = Arrays.stream(a.scope).filter(v -> has(b.scope, v)).toArray();
        int[] scope = IntStream.concat(Arrays.stream(a.scope), Arrays.stream(b.scope))
                .distinct()
                .filter(v -> !sumOut || v != variable)
                .toArray();
        if (Arrays.stream(scope).mapToDouble(v -> Math.log(sizes.get(v))).sum() > 62 * Math.log(2)) {
            throw tooLarge(owners.get(variable));
        }
        Map<Long, List<Integer>> rowsOfA = new HashMap<>();
        long[] sharedOfA = project(a, shared, unit.scope);
        for (int i = 0; i < sharedOfA.length; i++) {
            rowsOfA.computeIfAbsent(sharedOfA[i], key -> new ArrayList<>()).add(i);
        }
        long[] sharedOfB = project(b, shared, unit.scope);
        long count = Arrays.stream(sharedOfB)
                .map(key -> rowsOfA.getOrDefault(key, List.of()).size())
                .sum();
        stepCount += count;
        if (stepCount > MAX_STEPS) {
            throw tooLarge(owners.get(variable));
        }
        long[] fromA = project(a, scope, unit.scope);
        long[] fromB = project(b, scope, shared);
        Map<Long, Integer> rows = new HashMap<>();
        int[] block = new int[3 * (int) count];
        int at = 0;
        for (int j = 0; j < fromB.length; j++) {
            for (int i : rowsOfA.getOrDefault(sharedOfB[j], List.of())) {
                block[at++] = cells + rows.computeIfAbsent(fromA[i] + fromB[j], key -> rows.size());
                block[at++] = a.first + i;
                block[at++] = b.first + j;
            }
            if (rows.size() > MAX_ROWS) {
                throw tooLarge(owners.get(variable));
            }
        }
        steps.add(block);
        long[] keys = new long[rows.size()];
        rows.forEach((key, row) -> keys[row] = key);
        return allocate(scope, keys);
    }

    /** What each row adds to a key over another scope. */
    private long[] project(Table table, int[] onto, int[] without) {
        long[] keys = new long[table.keys.length];
        long stride = 1;
        for (int k = onto.length - 1; k >= 0; k--) {
            int size = sizes.get(onto[k]);
            if (has(table.scope, onto[k]) && !has(without, onto[k])) {
                long own = 1;
                for (int i = table.scope.length - 1; table.scope[i] != onto[k]; i--) {
                    own *= sizes.get(table.scope[i]);
                }
                for (int row = 0; row < keys.length; row++) {
                    keys[row] += table.keys[row] / own % size * stride;
                }
            }
            stride *= size;
        }
        return keys;
    }

    private static boolean has(int[] scope, int variable) {
        return Arrays.stream(scope).anyMatch(v -> v == variable);
    }

    long steps() {
        return stepCount;
    }

    /** Cells to fill with the tables' values. */
    double[] blank() {
        double[] values = new double[cells];
        values[unit.first] = 1;
        return values;
    }

    /** For each cell of a table, the probability of its row and the evidence. Overwrites the values. */
    double[] joint(double[] values) {
        for (int[] block : steps) {
            for (int at = 0; at < block.length; at += 3) {
                values[block[at]] += values[block[at + 1]] * values[block[at + 2]];
            }
        }
        double[] slopes = new double[cells];
        slopes[total.first] = 1;
        for (int s = steps.size() - 1; s >= 0; s--) {
            int[] block = steps.get(s);
            for (int at = 0; at < block.length; at += 3) {
                slopes[block[at + 1]] += slopes[block[at]] * values[block[at + 2]];
                slopes[block[at + 2]] += slopes[block[at]] * values[block[at + 1]];
            }
        }
        Arrays.setAll(slopes, cell -> slopes[cell] * values[cell]);
        return slopes;
    }
}
