package dev.wearpath.tree;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import dev.wearpath.internal.Limits;
import dev.wearpath.internal.Problems;
import dev.wearpath.life.Life;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/** What every tree must satisfy, however it is solved. */
final class TreeChecks {
    private final FaultTree tree;
    private final Problems problems = new Problems();
    private final Map<String, Integer> heights = new HashMap<>();

    private TreeChecks(FaultTree tree) {
        this.tree = tree;
    }

    static void check(FaultTree tree) {
        int size = tree.leaves().size() + tree.gates().size();
        if (size > Limits.TREE_EVENTS) {
            throw new InvalidInputException(
                    "tree", "The tree has " + size + " events; the limit is " + Limits.TREE_EVENTS + ".", "Split it.");
        }
        TreeChecks checks = new TreeChecks(tree);
        checks.known("tree.top", tree.top());
        tree.leaves().forEach((name, leaf) -> checks.leaf("tree.events." + name, name, leaf));
        tree.gates().forEach((name, gate) -> checks.gate("tree.gates." + name, name, gate));
        checks.problems.throwIfAny();
        tree.gates().keySet().forEach(name -> checks.height(name, new ArrayList<>()));
    }

    private void require(boolean holds, String place, String cause, String remedy) {
        if (!holds) {
            problems.add(place, cause, remedy);
        }
    }

    private void known(String place, String name) {
        require(
                tree.leaves().containsKey(name) || tree.gates().containsKey(name),
                place,
                "There is no event " + name + ".",
                "Define it, or correct the name.");
    }

    private void share(String place, String what, double value) {
        require(value >= 0 && value <= 1, place, what + " is " + value + ".", "Give a number from 0 to 1.");
    }

    private void distribution(String place, String what, Collection<Double> chances) {
        chances.forEach(chance -> share(place, "A probability among the " + what, chance));
        double sum = chances.stream().mapToDouble(Double::doubleValue).sum();
        if (Double.isFinite(sum) && Math.abs(sum - 1) > 1e-9) {
            problems.add(place, "The " + what + " sum to " + Words.number(sum, 10) + ".", "Make them sum to 1.");
        }
    }

    private void leaf(String place, String name, Leaf leaf) {
        if (leaf instanceof Leaf.Exponential it) {
            require(
                    it.rate() >= 0 && Double.isFinite(it.rate()),
                    place,
                    "The rate of " + name + " is " + it.rate() + ".",
                    "Give a finite rate of 0 or more.");
            require(
                    it.dormancy() >= 0 && Double.isFinite(it.dormancy()),
                    place,
                    "The dormancy of " + name + " is " + it.dormancy() + ".",
                    "Give a finite factor of 0 or more.");
        } else if (leaf instanceof Leaf.Weibull it) {
            require(
                    it.scale() > 0 && it.shape() > 0 && Double.isFinite(it.scale() + it.shape()),
                    place,
                    name + " has the scale " + it.scale() + " and the shape " + it.shape() + ".",
                    "Give two positive numbers.");
        } else if (leaf instanceof Leaf.Probability it) {
            share(place, "The probability of " + name, it.value());
        } else if (leaf instanceof Leaf.Degrading it) {
            try {
                Life.at(it.parameters(), it.levels()).of(it.indicator()).unreliability(0);
            } catch (InvalidInputException refusal) {
                refusal.problems().forEach(problem -> problems.add(place, problem.cause(), problem.mend()));
            }
        } else if (leaf instanceof Leaf.Graded it) {
            require(!(it.onset() instanceof Leaf.Graded), place, name + " has degrees twice.", "Give them once.");
            leaf(place, name, it.onset());
            it.degrees().keySet().forEach(degree -> share(place, "A degree of " + name, degree));
            distribution(place, "degrees' chances of " + name, it.degrees().values());
        }
    }

    private void gate(String place, String name, Gate gate) {
        int count = gate.inputs().size();
        require(count > (gate instanceof Gate.Fdep ? 1 : 0), place, name + " has too few inputs.", "Add one.");
        gate.inputs().forEach(input -> known(place, input));
        require(
                gate instanceof Gate.Or || gate instanceof Gate.And || new HashSet<>(gate.inputs()).size() == count,
                place,
                name + " lists an input twice.",
                "List each once.");
        if (gate instanceof Gate.Vote vote) {
            require(
                    vote.atLeast() >= 1 && vote.atLeast() <= count,
                    place,
                    name + " asks for " + vote.atLeast() + " of " + count + " inputs.",
                    "Ask for 1 to " + count + ".");
        } else if (gate instanceof Gate.Table table) {
            require(!table.rules().isEmpty(), place, name + " has no rules.", "Add one.");
            for (int i = 0; i < table.rules().size(); i++) {
                Rule rule = table.rules().get(i);
                String which = "rule " + (i + 1) + " of " + name;
                require(
                        rule.when().size() == count,
                        place,
                        "There are " + rule.when().size() + " conditions in " + which + ".",
                        "Give one for each of " + gate.inputs() + ".");
                rule.then().forEach(outcome -> share(place, "A degree in " + which, outcome.degree()));
                distribution(
                        place,
                        "outcomes of " + which,
                        rule.then().stream().map(Rule.Outcome::probability).toList());
            }
        }
    }

    private int height(String name, List<String> path) {
        Gate gate = tree.gates().get(name);
        if (gate == null || heights.containsKey(name)) {
            return heights.getOrDefault(name, 0);
        }
        if (path.contains(name)) {
            String last = path.get(path.size() - 1);
            throw new InvalidInputException(
                    "tree.gates." + last,
                    last + " feeds itself: " + last + " → "
                            + String.join(" → ", path.subList(path.indexOf(name), path.size())) + ".",
                    "Remove one of these inputs, to break the cycle.");
        }
        requireDepth(name, path.size() + 1);
        path.add(name);
        int height = 0;
        for (String input : gate.inputs()) {
            height = Math.max(height, 1 + height(input, path));
        }
        path.remove(path.size() - 1);
        requireDepth(name, height);
        heights.put(name, height);
        return height;
    }

    private static void requireDepth(String name, int depth) {
        if (depth > Limits.TREE_DEPTH) {
            throw new InvalidInputException(
                    "tree.gates." + name,
                    "The tree is more than " + Limits.TREE_DEPTH + " gates deep at " + name + ".",
                    "Merge gates of one kind.");
        }
    }
}
