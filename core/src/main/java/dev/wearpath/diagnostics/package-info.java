/** Checks of a fitted model against its data: residuals, tests of their normality, and the stress law. */
@NullMarked
package dev.wearpath.diagnostics;

import org.jspecify.annotations.NullMarked;
