/** Bayesian inference; begin at {@link dev.wearpath.bayes.Bayes}. */
@NullMarked
package dev.wearpath.bayes;

import org.jspecify.annotations.NullMarked;
