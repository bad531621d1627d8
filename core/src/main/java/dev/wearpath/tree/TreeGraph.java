package dev.wearpath.tree;

import dev.wearpath.InvalidInputException;
import dev.wearpath.internal.tree.continuous.Event;
import dev.wearpath.internal.tree.continuous.EventGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A fault tree's events as a graph: the leaves and then the gates, each in the order given. */
final class TreeGraph {
    final EventGraph graph;
    final int top;

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Event> events = new ArrayList<>();

    TreeGraph(FaultTree tree) {
        tree.leaves().keySet().forEach(name -> numbers.put(name, numbers.size()));
        tree.gates().keySet().forEach(name -> numbers.put(name, numbers.size()));
        tree.leaves().forEach((name, leaf) -> events.add(leaf(name, leaf)));
        tree.gates().forEach((name, gate) -> events.add(gate(name, gate)));
        List<int[]> sequences = new ArrayList<>();
        tree.gates().forEach((name, gate) -> {
            int[] inputs = gate.inputs().stream().mapToInt(this::number).toArray();
            if (gate instanceof Gate.Seq) {
                sequences.add(inputs);
            }
            for (int i = 0; i < inputs.length; i++) {
                Event input = events.get(inputs[i]);
                if (gate instanceof Gate.Spare) {
                    input.claimants = Event.union(input.claimants, number(name));
                } else if (gate instanceof Gate.Fdep && i > 0) {
                    input.triggers = Event.union(input.triggers, inputs[0]);
                }
            }
        });
        graph = new EventGraph(events, sequences);
        top = number(tree.top());
    }

    private int number(String name) {
        return Objects.requireNonNull(numbers.get(name));
    }

    private static Event leaf(String name, Leaf leaf) {
        if (leaf instanceof Leaf.Degrading || leaf instanceof Leaf.Graded) {
            throw new InvalidInputException(
                    "tree.events." + name,
                    name + " is an indicator or has degrees, which continuous time doesn't take.",
                    "Solve the tree by intervals.");
        }
        Event event = new Event(name, Event.Kind.LEAF);
        event.law = Leaves.law(leaf);
        return event;
    }

    private Event gate(String name, Gate gate) {
        if (gate instanceof Gate.Table) {
            throw new InvalidInputException(
                    "tree.gates." + name,
                    name + " is a table of rules, which continuous time doesn't take.",
                    "Solve the tree by intervals.");
        }
        Event.Kind kind = gate instanceof Gate.Spare ? Event.Kind.SPARE : Event.Kind.COUNT;
        Event event = new Event(name, gate instanceof Gate.Pand ? Event.Kind.PAND : kind);
        if (!(gate instanceof Gate.Fdep)) {
            event.inputs =
                    gate.inputs().stream().mapToInt(this::number).distinct().toArray();
        }
        if (gate instanceof Gate.And || gate instanceof Gate.Seq) {
            event.needed = event.inputs.length;
        } else if (gate instanceof Gate.Vote vote) {
            event.needed = vote.atLeast();
        } else if (gate instanceof Gate.Spare spare) {
            event.warm = spare.standby() == Gate.Standby.WARM;
            event.cold = spare.standby() == Gate.Standby.COLD;
        }
        return event;
    }
}
