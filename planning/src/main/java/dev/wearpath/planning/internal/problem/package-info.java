/** What a search is given: the checked settings, the levels and the score of a test. Not for use outside Wearpath. */
@NullMarked
package dev.wearpath.planning.internal.problem;

import org.jspecify.annotations.NullMarked;
