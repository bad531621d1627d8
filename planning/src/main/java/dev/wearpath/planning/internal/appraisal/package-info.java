/** What is worked out beside a plan: rivals, simulated checks and the front. Not for use outside Wearpath. */
@NullMarked
package dev.wearpath.planning.internal.appraisal;

import org.jspecify.annotations.NullMarked;
