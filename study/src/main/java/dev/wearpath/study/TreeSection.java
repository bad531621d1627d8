package dev.wearpath.study;

import dev.wearpath.model.Parameters;
import dev.wearpath.tree.Evidence;
import dev.wearpath.tree.FaultTree;
import dev.wearpath.tree.Gate;
import dev.wearpath.tree.Leaf;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A study's {@code tree}, whose shape is checked. Its indicator leaves wait for parameters, which may need a fit.
 *
 * @param intervals empty for continuous time
 */
public record TreeSection(
        String top,
        double horizon,
        Optional<Integer> intervals,
        Map<String, Event> events,
        Map<String, Gate> gates,
        List<Evidence> evidence) {

    /** A leaf, once there are parameters. One that has no use for them has the same law without. */
    public record Event(boolean degrades, Function<Optional<Parameters>, Leaf> leaf) {}

    /** Whether any leaf is an indicator. */
    public boolean needsParameters() {
        return events.values().stream().anyMatch(Event::degrades);
    }

    /** The tree. Without parameters, its indicator leaves never fail, which serves only to check its shape. */
    public FaultTree build(Optional<Parameters> parameters) {
        FaultTree.Builder tree = FaultTree.builder(top);
        events.forEach((name, event) -> tree.leaf(name, event.leaf().apply(parameters)));
        gates.forEach(tree::gate);
        return tree.build();
    }
}
