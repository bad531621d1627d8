/** The likelihood along one quantity, with all else at its best, and the limits that follow from it. */
@NullMarked
package dev.wearpath.internal.profile;

import org.jspecify.annotations.NullMarked;
