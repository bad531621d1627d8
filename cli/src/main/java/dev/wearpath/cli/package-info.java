/** The {@code wearpath} program. Its commands, flags and JSON keys are the promise; its classes are internal. */
@NullMarked
package dev.wearpath.cli;

import org.jspecify.annotations.NullMarked;
