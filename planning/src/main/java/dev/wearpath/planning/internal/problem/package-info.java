/** What a planner was given, checked and ready to evaluate any test. */
@NullMarked
package dev.wearpath.planning.internal.problem;

import org.jspecify.annotations.NullMarked;
