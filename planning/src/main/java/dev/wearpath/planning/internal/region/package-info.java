/** The design region: the levels that each stress may take, and the information of a unit at each point. */
@NullMarked
package dev.wearpath.planning.internal.region;

import org.jspecify.annotations.NullMarked;
