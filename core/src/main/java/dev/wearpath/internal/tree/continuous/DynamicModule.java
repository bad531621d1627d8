package dev.wearpath.internal.tree.continuous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A dynamic module, solved by the first method that suits it. */
public final class DynamicModule {
    private static final int MAX_FULL_STATES = 20_000;
    private static final int MAX_STATES = 200_000;
    private static final int QUADRATURE_STEPS = 2000;
    private static final int MAX_QUADRATURE_NODES = 100_000;
    private static final long SEED = 1;
    /** Three standard errors make 0.5%. */
    private static final double RELATIVE_ERROR = 0.005 / 3;
    /** Enough for a ranking, where the unreliability is known otherwise. */
    private static final double RANKING_ERROR = 0.02;

    public final StateTransitions transitions;
    public final Curve curve;
    public final String method;
    public final Histories histories;

    public DynamicModule(EventGraph graph, int root, double horizon, int steps, WorkLimits limits) {
        transitions = new StateTransitions(graph, root);
        MarkovChain full = MarkovChain.of(transitions, false, MAX_FULL_STATES, horizon, steps, limits);
        if (full != null) {
            curve = full.curve(horizon, steps);
            method = "Markov chain";
            histories = full.histories(horizon);
            return;
        }
        Curve fine = quadrature(graph, root, horizon, limits);
        MarkovChain chain = fine == null ? MarkovChain.of(transitions, true, MAX_STATES, horizon, steps, limits) : null;
        double wanted = fine == null && chain == null ? RELATIVE_ERROR : RANKING_ERROR;
        histories = transitions.within(
                limits.steps, () -> ModuleSimulation.histories(transitions, horizon, steps, wanted, SEED));
        if (fine != null) {
            double[] values = new double[steps + 1];
            Arrays.setAll(values, k -> fine.values()[k * QUADRATURE_STEPS / steps]);
            curve = new Curve(values, fine.error());
            method = "quadrature";
        } else if (chain != null) {
            curve = chain.curve(horizon, steps);
            method = "Markov chain";
        } else {
            double runs = (double) histories.runs();
            double[] counts = histories.steps.clone();
            Arrays.parallelPrefix(counts, Double::sum);
            double share = (counts[steps] + 1) / (runs + 2); // so that no failures doesn't mean no error
            curve = new Curve(
                    Arrays.stream(counts).map(count -> count / runs).toArray(), Math.sqrt(share * (1 - share) / runs));
            method = "simulation";
        }
        histories.scaleTo(curve.last());
    }

    /**
     * A pand of independent inputs, by the trapezoid rule for Gₖ(t) = ∫ Gₖ₋₁ dFₖ (Amari, Dill and Howald 2003); null
     * for anything else, or if the grid is too coarse for it.
     */
    private static @Nullable Curve quadrature(EventGraph graph, int root, double horizon, WorkLimits limits) {
        Event gate = graph.events.get(root);
        if (gate.kind != Event.Kind.PAND
                || gate.triggers.length + gate.awaited.length + gate.units.length > 0
                || graph.independentGroups(gate.inputs).size() < gate.inputs.length
                || Arrays.stream(gate.inputs)
                        .anyMatch(input -> graph.cone(input).get(root))) {
            return null;
        }
        double[] fine = new double[QUADRATURE_STEPS + 1];
        Arrays.fill(fine, 1);
        double[] coarse = fine;
        double error = 0;
        for (int i = 0; i < gate.inputs.length; i++) {
            Curve input = fineCurve(graph, gate.inputs[i], horizon, limits);
            if (input == null) {
                return null;
            }
            double unordered = 0;
            for (int k = 1; k <= QUADRATURE_STEPS; k++) {
                unordered += (fine[k] - fine[k - 1]) * (input.values()[k] - input.values()[k - 1]);
            }
            fine = integrate(fine, input.values(), i + 1, 1);
            coarse = integrate(coarse, input.values(), i + 1, 2);
            // Both grids would agree on a wrong half if most failures shared a step.
            if (unordered > 0.05 * fine[QUADRATURE_STEPS]) {
                return null;
            }
            error += input.error() == 0 ? 0 : input.error() / input.last();
        }
        double value = fine[QUADRATURE_STEPS];
        error = error * value + Math.abs(value - coarse[QUADRATURE_STEPS]);
        return error <= RELATIVE_ERROR * value ? new Curve(fine, error) : null;
    }

    /** The chance that the input at a place has failed, after those before it did in order. */
    private static double[] integrate(double[] earlier, double[] input, int place, int stride) {
        double[] result = new double[input.length];
        result[0] = earlier[0] * input[0] / place;
        for (int k = stride; k < input.length; k += stride) {
            result[k] = result[k - stride] + (earlier[k] + earlier[k - stride]) / 2 * (input[k] - input[k - stride]);
        }
        return result;
    }

    private static @Nullable Curve fineCurve(EventGraph graph, int event, double horizon, WorkLimits limits) {
        StaticPart part = new StaticPart(graph, event);
        double products = (double) part.diagram.size() * QUADRATURE_STEPS;
        if (part.diagram.size() > MAX_QUADRATURE_NODES || products > limits.products.offer()) {
            return null;
        }
        limits.products.spend(products);
        List<Curve> curves = new ArrayList<>();
        for (int variable : part.variables) {
            Curve curve = part.modules.get(variable)
                    ? fineModule(graph, variable, horizon, limits)
                    : Curve.of(graph.events.get(variable).law, horizon, QUADRATURE_STEPS);
            if (curve == null) {
                return null;
            }
            curves.add(curve);
        }
        return part.curve(curves, QUADRATURE_STEPS);
    }

    private static @Nullable Curve fineModule(EventGraph graph, int root, double horizon, WorkLimits limits) {
        MarkovChain chain = MarkovChain.of(
                new StateTransitions(graph, root), true, MAX_FULL_STATES, horizon, QUADRATURE_STEPS, limits);
        return chain == null ? quadrature(graph, root, horizon, limits) : chain.curve(horizon, QUADRATURE_STEPS);
    }
}
