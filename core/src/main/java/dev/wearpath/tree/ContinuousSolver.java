package dev.wearpath.tree;

import dev.wearpath.ComputationException;
import dev.wearpath.internal.Limits;
import dev.wearpath.internal.tree.continuous.Curve;
import dev.wearpath.internal.tree.continuous.DecisionDiagram;
import dev.wearpath.internal.tree.continuous.DynamicModule;
import dev.wearpath.internal.tree.continuous.Event;
import dev.wearpath.internal.tree.continuous.EventGraph;
import dev.wearpath.internal.tree.continuous.Histories;
import dev.wearpath.internal.tree.continuous.StaticPart;
import dev.wearpath.internal.tree.continuous.WorkLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a tree in continuous time: a decision diagram over its leaves and its dynamic modules (Gulati and Dugan 1997).
 */
final class ContinuousSolver {
    private static final int STEPS = 40;
    private static final int CELLS = Histories.INTERVALS;

    /** The diagram and the chains of fdep gates are walked by recursion, as deep as the tree has events. */
    private static final long STACK_BYTES = 8192L * Limits.TREE_EVENTS;

    private final EventGraph graph;
    private final int top;
    private final StaticPart part;
    private final double horizon;
    private final Map<Integer, DynamicModule> modules = new TreeMap<>();
    private final List<Curve> variables = new ArrayList<>();
    private final Curve curve;

    /** Each variable's probability at the horizon. */
    private final double[] p;

    private final Map<Integer, List<TreeResult.IntervalRow>> rows = new TreeMap<>();
    private final List<TreeResult.Importance> importance = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final double unreliability;
    private final double[] derivatives;

    private ContinuousSolver(FaultTree tree, double horizon) {
        this.horizon = horizon;
        TreeGraph built = new TreeGraph(tree);
        graph = built.graph;
        top = built.top;
        part = new StaticPart(graph, top);
        WorkLimits limits = new WorkLimits();
        for (int event : part.variables) {
            if (part.modules.get(event)) {
                DynamicModule module = new DynamicModule(graph, event, horizon, STEPS, limits);
                modules.put(variables.size(), module);
                variables.add(module.curve);
            } else {
                variables.add(Curve.of(graph.events.get(event).law, horizon, STEPS));
            }
        }
        curve = part.curve(variables, STEPS);
        p = Curve.at(variables, STEPS);
        unreliability = curve.last();
        derivatives = part.diagram.derivatives(part.root, p);
    }

    static TreeResult solve(FaultTree tree, double horizon) {
        FutureTask<TreeResult> task = new FutureTask<>(() -> new ContinuousSolver(tree, horizon).result());
        new Thread(null, task, "wearpath-tree", STACK_BYTES).start();
        try {
            return task.get();
        } catch (InterruptedException e) {
            task.cancel(true);
            Thread.currentThread().interrupt();
            throw new CancellationException("The computation was cancelled.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    private TreeResult result() {
        judgeError();
        List<TreeResult.Point> points = IntStream.rangeClosed(0, STEPS)
                .mapToObj(k -> new TreeResult.Point(horizon * k / STEPS, curve.values()[k]))
                .toList();
        Set<String> methods = new LinkedHashSet<>();
        if (!part.modules.get(top)) {
            methods.add("binary decision diagram");
        }
        modules.forEach((v, module) -> {
            methods.add(module.method);
            describeModule(v, module);
        });
        describeStaticPart();
        if (unreliability == 0) {
            notes.add("The top event can't fail by this time, so there are no posteriors.");
        }
        importance.sort(Comparator.comparingDouble(TreeResult.Importance::posterior)
                .reversed()
                .thenComparing(TreeResult.Importance::event));
        return new TreeResult(
                unreliability,
                String.join(", ", methods),
                curve.error(),
                points,
                rows.values().stream().flatMap(List::stream).toList(),
                importance,
                List.copyOf(notes));
    }

    private void judgeError() {
        double error = curve.error();
        boolean unseen = modules.values().stream().anyMatch(it -> it.curve.error() > 0 && it.curve.last() == 0);
        if (error > 0.05 * unreliability || (unseen && unreliability == 0)) {
            throw new ComputationException(
                    "too rare to simulate",
                    "A dynamic module is too large for a Markov chain, and fails too seldom to simulate to within 5%."
                            + " Split it, or take a longer time.");
        }
        if (modules.values().stream().anyMatch(module -> module.method.equals("simulation"))) {
            notes.add("A dynamic module was simulated, so the error is a standard error.");
        }
        if (error > 0.0025 * unreliability) {
            notes.add(String.format(
                    Locale.ROOT,
                    "The simulation ended at its limit with a standard error of %.2g%%, so it may be more than 0.5%% off.",
                    100 * error / unreliability));
        }
    }

    /** The unreliability, given that a variable is false at the horizon. */
    private double without(int variable) {
        double value = unreliability - p[variable] * derivatives[variable];
        if (value > 1e-3 * unreliability) {
            return value;
        }
        double[] given = p.clone(); // the difference has lost digits
        given[variable] = 0;
        return part.diagram.probabilities(given)[part.root];
    }

    private void describeModule(int variable, DynamicModule module) {
        double ifNot = without(variable);
        double ifFailed = ifNot + derivatives[variable];
        Histories histories = module.histories;
        if (module.transitions.hasTied()) {
            notes.add("Inputs of a pand can fail at one instant; each of their orders counts as equally likely.");
        }
        if (histories.runs() > 0) {
            Event root = graph.events.get(part.variables.get(variable));
            String name = root.name.isEmpty() ? graph.events.get(root.inputs[0]).name : root.name;
            if (histories.failures() < 100 && module.curve.last() > 0) {
                notes.add("The module of " + name + " fails too seldom in simulation to give rows for its events.");
                return;
            }
            notes.add("The intervals and importance within the module of " + name + " come from " + histories.runs()
                    + " simulated runs, in " + histories.failures() + " of which it failed.");
        }
        for (int e = 0; e < module.transitions.size(); e++) {
            double[] failing = histories.failing[e];
            double[] surviving = histories.surviving[e];
            double[] cells = new double[CELLS + 1];
            double[] joint = new double[CELLS + 1];
            Arrays.setAll(cells, k -> failing[k] + surviving[k]);
            Arrays.setAll(joint, k -> failing[k] * ifFailed + surviving[k] * ifNot);
            int event = module.transitions.number(e);
            addRows(event, cells, joint);
            double failed = Arrays.stream(cells, 0, CELLS).sum();
            rank(event, failed, Arrays.stream(joint, 0, CELLS).sum() / failed, joint[CELLS] / cells[CELLS]);
        }
    }

    private void describeStaticPart() {
        double[][] ends = new double[CELLS][];
        double[][] values = new double[CELLS][];
        Arrays.setAll(ends, k -> Curve.at(variables, (k + 1) * STEPS / CELLS));
        Arrays.setAll(values, k -> part.diagram.probabilities(ends[k]));
        DecisionDiagram.TwoTimes pairs = part.diagram.new TwoTimes(ends, values);
        for (Map.Entry<Integer, Integer> entry : new TreeMap<>(part.functions).entrySet()) {
            int number = entry.getKey();
            int function = entry.getValue();
            if (part.modules.get(number)) {
                continue;
            }
            Event event = graph.events.get(number);
            double[] by = Arrays.stream(values).mapToDouble(at -> at[function]).toArray();
            double failed = by[CELLS - 1];
            double[] joint;
            if (event.kind == Event.Kind.LEAF && event.triggers.length == 0) {
                int variable = part.variables.indexOf(number);
                double ifNot = without(variable);
                double ifFailed = ifNot + derivatives[variable];
                joint = Arrays.stream(by).map(chance -> chance * ifFailed).toArray();
                rank(number, failed, ifFailed, ifNot);
            } else {
                joint = pairs.joint(function, part.root);
                if (event.kind == Event.Kind.LEAF) {
                    int both = part.diagram.and(function, part.root);
                    double together = part.diagram.probabilities(p)[both];
                    rank(number, failed, together / failed, Math.max(0, unreliability - together) / (1 - failed));
                }
            }
            if (joint == null) {
                notes.add("Some gates have no posteriors, which would take too long in a tree of this size.");
            }
            addRows(number, cells(by, 1), joint == null ? null : cells(joint, unreliability));
        }
    }

    private static double[] cells(double[] cumulative, double total) {
        return IntStream.rangeClosed(0, CELLS)
                .mapToDouble(k -> Math.max(0, (k == CELLS ? total : cumulative[k]) - (k == 0 ? 0 : cumulative[k - 1])))
                .toArray();
    }

    private void addRows(int event, double[] cells, double @Nullable [] joint) {
        String name = graph.events.get(event).name;
        List<TreeResult.IntervalRow> added = new ArrayList<>();
        for (int k = 0; k <= CELLS && !name.isEmpty(); k++) {
            Double posterior = joint == null || unreliability == 0 ? null : Math.min(1, joint[k] / unreliability);
            added.add(new TreeResult.IntervalRow(name, k + 1, cells[k], posterior, List.of()));
        }
        rows.put(event, added);
    }

    private void rank(int number, double failed, double ifFailed, double ifNot) {
        Event event = graph.events.get(number);
        if (event.kind == Event.Kind.LEAF && unreliability > 0) {
            importance.add(Leaves.importance(event.name, failed, unreliability, ifFailed, ifNot));
        }
    }
}
