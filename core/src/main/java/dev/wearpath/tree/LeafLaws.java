package dev.wearpath.tree;

import dev.wearpath.InvalidInputException;
import dev.wearpath.internal.life.LifeLaw;
import dev.wearpath.internal.life.LifeLaws;
import dev.wearpath.internal.life.Wear;
import dev.wearpath.internal.model.Acceleration;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.UnitEffect;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** The leaves' laws of life, which are independent once the unit effect β = 1 + sd·z is given. */
final class LeafLaws {
    final Set<String> tied = new LinkedHashSet<>();
    final Set<String> notes = new LinkedHashSet<>();

    LeafLaws(FaultTree tree) {
        Map<String, Leaf.Degrading> seen = new LinkedHashMap<>();
        tree.leaves().forEach((name, leaf) -> {
            if (onset(leaf) instanceof Leaf.Degrading own) {
                List<String> partners = new ArrayList<>();
                seen.forEach((earlier, other) -> {
                    if (other.parameters().equals(own.parameters()) && sharesEffect(name, own, earlier, other)) {
                        partners.add(earlier);
                    }
                });
                if (!partners.isEmpty()) {
                    if (!tied.isEmpty() && !tied.containsAll(partners)) {
                        throw new InvalidInputException(
                                "tree.events." + name,
                                name + " and " + partners + " share one unit effect, and " + tied + " another.",
                                "A tree may have one shared effect: split it.");
                    }
                    tied.addAll(partners);
                    tied.add(name);
                }
                seen.put(name, own);
            }
        });
        if (!tied.isEmpty()) {
            notes.add(String.join(", ", tied) + " share a unit effect, and are treated as dependent.");
        }
    }

    private boolean sharesEffect(String name, Leaf.Degrading own, String earlier, Leaf.Degrading other) {
        DegradationModel model = own.parameters().model();
        boolean same = own.indicator().equals(other.indicator());
        if (same) {
            notes.add("The leaves of " + own.indicator() + " are taken as separate parts, each with its own noise.");
        } else if (model.dependence() != Dependence.INDEPENDENT) {
            throw new InvalidInputException(
                    "tree.events." + name,
                    "The noise of " + earlier + " and " + name + " is "
                            + (model.dependence().isCopula() ? "tied by a copula" : "correlated")
                            + ", a dependence that the network can't represent.",
                    "Keep one of them in the tree, or use a model with independent noise and a shared unit effect.");
        }
        return (same || model.unitEffect() == UnitEffect.SHARED)
                && wear(own).driftSd() > 0
                && wear(other).driftSd() > 0;
    }

    static Leaf onset(Leaf leaf) {
        return leaf instanceof Leaf.Graded graded ? graded.onset() : leaf;
    }

    private static Wear wear(Leaf.Degrading leaf) {
        DegradationModel model = leaf.parameters().model();
        return LifeLaws.wears(model, leaf.parameters().values(), Acceleration.orUse(model, leaf.levels()))
                .get(model.indexOf(leaf.indicator()));
    }

    /** ln R by age, which keeps the digits of both tails. */
    DoubleUnaryOperator logSurvival(String name, Leaf leaf, double z) {
        Leaf onset = onset(leaf);
        if (onset instanceof Leaf.Degrading it) {
            LifeLaw law = (tied.contains(name) ? wear(it).given(z) : wear(it)).passage();
            return age -> age == 0 ? 0 : law.tails(age).logR();
        }
        return Leaves.law(onset)::logSurvival;
    }
}
