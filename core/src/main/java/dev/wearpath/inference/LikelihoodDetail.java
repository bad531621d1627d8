package dev.wearpath.inference;

import dev.wearpath.internal.fit.Optimum;
import org.jspecify.annotations.Nullable;

/** What a fit by likelihood knows beyond its point estimates. */
record LikelihoodDetail(Optimum optimum) implements Fit.Detail, Optimum.Holder {
    /** That of a fit; null if its estimator has no likelihood. */
    static @Nullable Optimum of(Fit fit) {
        return Optimum.in(fit.detail(LikelihoodDetail.class));
    }
}
