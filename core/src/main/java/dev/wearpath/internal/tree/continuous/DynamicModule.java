package dev.wearpath.internal.tree.continuous;

import dev.wearpath.internal.tree.Leaves;
import dev.wearpath.tree.Leaf;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A dynamic module, solved by the first method that suits it. */
final class DynamicModule {
    private static final int MAX_FULL_STATES = 20_000;
    private static final int MAX_STATES = 200_000;
    private static final int QUADRATURE_STEPS = 2000;
    private static final int MAX_QUADRATURE_NODES = 100_000;
    private static final long SEED = 1;
    /** Three standard errors make 0.5%. */
    private static final double RELATIVE_ERROR = 0.005 / 3;
    /** Enough for a ranking, where the unreliability is known otherwise. */
    private static final double RANKING_ERROR = 0.02;

    final Dynamics dynamics;
    final double[] curve;
    final double error;
    final String method;
    final Histories histories;

    private static final class Curve {
        final double[] values;
        final double error;

        Curve(double[] values, double error) {
            this.values = values;
            this.error = error;
        }
    }

    DynamicModule(EventGraph graph, int root, double horizon, int steps, Budget budget) {
        dynamics = new Dynamics(graph, root);
        MarkovChain full = MarkovChain.of(dynamics, false, MAX_FULL_STATES, horizon, steps, budget);
        if (full != null) {
            curve = full.curve(horizon, steps);
            error = 0;
            method = "Markov chain";
            histories = full.histories(horizon);
            return;
        }
        Curve fine = quadrature(graph, root, horizon, budget);
        MarkovChain chain = fine == null ? MarkovChain.of(dynamics, true, MAX_STATES, horizon, steps, budget) : null;
        double wanted = fine == null && chain == null ? RELATIVE_ERROR : RANKING_ERROR;
        histories = dynamics.within(budget.steps, () -> TreeWalk.histories(dynamics, horizon, steps, wanted, SEED));
        if (fine != null) {
            curve = IntStream.rangeClosed(0, steps)
                    .mapToDouble(k -> fine.values[k * QUADRATURE_STEPS / steps])
                    .toArray();
            error = fine.error;
            method = "quadrature";
        } else if (chain != null) {
            curve = chain.curve(horizon, steps);
            error = 0;
            method = "Markov chain";
        } else {
            double runs = (double) histories.runs();
            double[] counts = histories.steps.clone();
            Arrays.parallelPrefix(counts, Double::sum);
            curve = Arrays.stream(counts).map(count -> count / runs).toArray();
            double share = (counts[steps] + 1) / (runs + 2); // so that no failures doesn't mean no error
            error = Math.sqrt(share * (1 - share) / runs);
            method = "simulation";
        }
        histories.scaleTo(curve[steps]);
    }

    /** A pand of independent inputs on a fine grid; null for anything else, or if the grid is too coarse for it. */
    private static @Nullable Curve quadrature(EventGraph graph, int root, double horizon, Budget budget) {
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
            Curve input = fineCurve(graph, gate.inputs[i], horizon, budget);
            if (input == null) {
                return null;
            }
            double unordered = 0;
            for (int k = 1; k <= QUADRATURE_STEPS; k++) {
                unordered += (fine[k] - fine[k - 1]) * (input.values[k] - input.values[k - 1]);
            }
            fine = integrate(fine, input.values, i + 1, 1);
            coarse = integrate(coarse, input.values, i + 1, 2);
            // Both grids would agree on a wrong half if most failures shared a step.
            if (unordered > 0.05 * fine[QUADRATURE_STEPS]) {
                return null;
            }
            error += input.error == 0 ? 0 : input.error / input.values[QUADRATURE_STEPS];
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

    private static @Nullable Curve fineCurve(EventGraph graph, int event, double horizon, Budget budget) {
        StaticPart part = new StaticPart(graph, event);
        double products = (double) part.diagram.size() * QUADRATURE_STEPS;
        if (part.diagram.size() > MAX_QUADRATURE_NODES || products > budget.products.offer()) {
            return null;
        }
        budget.products.spend(products);
        int count = part.variables.size();
        double[][] p = new double[QUADRATURE_STEPS + 1][count];
        double[] errors = new double[count];
        for (int v = 0; v < count; v++) {
            int variable = part.variables.get(v);
            Curve curve = part.modules.get(variable)
                    ? fineModule(graph, variable, horizon, budget)
                    : new Curve(curveOf(graph.events.get(variable).leaf, horizon, QUADRATURE_STEPS), 0);
            if (curve == null) {
                return null;
            }
            errors[v] = curve.error;
            for (int k = 0; k <= QUADRATURE_STEPS; k++) {
                p[k][v] = curve.values[k];
            }
        }
        double[] last = p[QUADRATURE_STEPS];
        double[] slopes = part.diagram.slopes(part.root, last, part.diagram.probabilities(last));
        return new Curve(
                Arrays.stream(p)
                        .mapToDouble(at -> part.diagram.probabilities(at)[part.root])
                        .toArray(),
                IntStream.range(0, count)
                        .mapToDouble(v -> slopes[v] * errors[v])
                        .sum());
    }

    private static @Nullable Curve fineModule(EventGraph graph, int root, double horizon, Budget budget) {
        MarkovChain chain =
                MarkovChain.of(new Dynamics(graph, root), true, MAX_FULL_STATES, horizon, QUADRATURE_STEPS, budget);
        return chain == null
                ? quadrature(graph, root, horizon, budget)
                : new Curve(chain.curve(horizon, QUADRATURE_STEPS), 0);
    }

    static double[] curveOf(Leaf leaf, double horizon, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(k -> Leaves.unreliability(leaf, horizon * k / steps))
                .toArray();
    }
}
