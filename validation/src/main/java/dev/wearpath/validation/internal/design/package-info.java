/** The design of a simulation study: its data-generating mechanisms, factors, methods and estimands. */
@NullMarked
package dev.wearpath.validation.internal.design;

import org.jspecify.annotations.NullMarked;
