package dev.wearpath.bayes;

import dev.wearpath.Quantity;
import dev.wearpath.model.Parameter;
import dev.wearpath.part.Domain;

/**
 * The prior that a fit used for one parameter.
 *
 * @param parameter the parameter
 * @param name what the prior is on: the parameter, its square, or for a default on nonlinear time a product that has no
 *     unit of time, such as {@code wear.rate*Lambda(500)}
 * @param prior the law, before it is cut to the values that the parameter may take
 * @param isDefault whether it is a default
 */
public record PriorInForce(Parameter parameter, String name, Prior prior, boolean isDefault) implements Quantity {
    static double weight(Prior prior, Domain domain) {
        return prior.probabilityAtMost(domain.highest()) - prior.probabilityAtMost(domain.lowest());
    }

    @Override
    public String toString() {
        return name + ": " + prior + (isDefault ? " (default)" : "");
    }
}
