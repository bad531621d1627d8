package dev.wearpath.internal.likelihood;

import java.util.List;

/** A term of a log-likelihood, in working coordinates. Not thread-safe. */
@FunctionalInterface
public interface LikelihoodTerm {
    /** Its value, whose derivatives it adds to the gradient. It need not be finite where it has no meaning. */
    double evaluate(double[] working, double[] gradient);

    static LikelihoodTerm sum(List<LikelihoodTerm> terms) {
        LikelihoodTerm[] all = terms.toArray(LikelihoodTerm[]::new);
        return all.length == 1
                ? all[0]
                : (working, gradient) -> {
                    double sum = 0;
                    for (LikelihoodTerm term : all) {
                        sum += term.evaluate(working, gradient);
                    }
                    return sum;
                };
    }
}
