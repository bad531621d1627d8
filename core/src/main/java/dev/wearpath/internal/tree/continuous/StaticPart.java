package dev.wearpath.internal.tree.continuous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** An event as a Boolean function of independent variables: leaves' own lives, and dynamic modules. */
public final class StaticPart {
    public final DecisionDiagram diagram = new DecisionDiagram();
    /** The event behind each variable. */
    public final List<Integer> variables = new ArrayList<>();
    /** The function of each event that isn't inside a dynamic module. */
    public final Map<Integer, Integer> functions = new HashMap<>();
    /** The roots of the dynamic modules. */
    public final BitSet modules = new BitSet();

    public final int root;
    private final EventGraph graph;
    private final BitSet scope;
    private final Map<Integer, Boolean> separable = new HashMap<>();

    public StaticPart(EventGraph graph, int top) {
        this.graph = graph;
        scope = graph.cone(top);
        root = function(top);
    }

    /** The root's curve, from its variables'. Their errors add, since modules that are simulated share a seed. */
    public Curve curve(List<Curve> given, int steps) {
        double[] values = new double[steps + 1];
        Arrays.setAll(values, k -> diagram.probabilities(Curve.at(given, k))[root]);
        double[] derivatives = diagram.derivatives(root, Curve.at(given, steps));
        return new Curve(
                values,
                IntStream.range(0, given.size())
                        .mapToDouble(v -> derivatives[v] * given.get(v).error())
                        .sum());
    }

    /** Whether whatever is dynamic at or under an event lies in modules at or under it. */
    private boolean isSeparable(int event) {
        Boolean known = separable.get(event);
        if (known == null) {
            known = (!graph.isDynamic(event)
                            && allSeparable(graph.events.get(event).causes()))
                    || graph.isModule(event, scope);
            separable.put(event, known);
        }
        return known;
    }

    private boolean allSeparable(int[] events) {
        for (int event : events) {
            if (!isSeparable(event)) {
                return false;
            }
        }
        return true;
    }

    private int function(int number) {
        Integer known = functions.get(number);
        if (known != null) {
            return known;
        }
        Event event = graph.events.get(number);
        int function;
        if (graph.isDynamic(number)) {
            function = module(number);
        } else if (allSeparable(event.causes())) {
            function = event.kind == Event.Kind.LEAF
                    ? variable(number)
                    : diagram.atLeast(event.needed, functions(event.inputs));
            function = diagram.or(function, diagram.atLeast(1, functions(event.triggers)));
        } else {
            function = regrouped(number, event);
        }
        functions.put(number, function);
        return function;
    }

    private int[] functions(int[] events) {
        int[] result = new int[events.length];
        for (int i = 0; i < events.length; i++) {
            result[i] = function(events[i]);
        }
        return result;
    }

    /** Under an or or an and, only the inputs that are tangled with one another need to share a module. */
    private int regrouped(int number, Event event) {
        boolean any = event.needed == 1;
        List<int[]> groups = graph.independentGroups(event.inputs);
        if (event.triggers.length > 0 || groups.size() == 1 || (!any && event.needed < event.inputs.length)) {
            return module(number);
        }
        int[] parts = new int[groups.size()];
        for (int g = 0; g < parts.length; g++) {
            int[] group = groups.get(g);
            int needed = any ? 1 : group.length;
            parts[g] = allSeparable(group)
                    ? diagram.atLeast(needed, functions(group))
                    : module(graph.group(group, needed));
        }
        return diagram.atLeast(any ? 1 : parts.length, parts);
    }

    private int module(int event) {
        modules.set(event);
        return variable(event);
    }

    private int variable(int event) {
        variables.add(event);
        return diagram.variable(variables.size() - 1);
    }
}
