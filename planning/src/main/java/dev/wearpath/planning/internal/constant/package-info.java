/** What is special to constant stress: additive information, fixed groups, and branch and bound. */
@NullMarked
package dev.wearpath.planning.internal.constant;

import org.jspecify.annotations.NullMarked;
