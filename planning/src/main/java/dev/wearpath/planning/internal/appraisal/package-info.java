/** What a plan is judged by: its robustness, the usual plan, the Pareto front, and how much to simulate. */
@NullMarked
package dev.wearpath.planning.internal.appraisal;

import org.jspecify.annotations.NullMarked;
