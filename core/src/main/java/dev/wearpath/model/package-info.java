/** Degradation models, their parameters, and the tests that they describe. */
@NullMarked
package dev.wearpath.model;

import org.jspecify.annotations.NullMarked;
