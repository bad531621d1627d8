/** The expected Fisher information of one unit: closed forms, and simulated scores for any model. */
@NullMarked
package dev.wearpath.internal.information;

import org.jspecify.annotations.NullMarked;
