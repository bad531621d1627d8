/** What is special to step stress: one rising path that all units run. */
@NullMarked
package dev.wearpath.planning.internal.steps;

import org.jspecify.annotations.NullMarked;
