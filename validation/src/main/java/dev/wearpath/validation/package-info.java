/** Monte Carlo studies of estimators and intervals; begin at {@link dev.wearpath.validation.MonteCarloStudy}. */
@NullMarked
package dev.wearpath.validation;

import org.jspecify.annotations.NullMarked;
