/** What a unit's own readings say of its wear and its unit effects. */
@NullMarked
package dev.wearpath.internal.filter;

import org.jspecify.annotations.NullMarked;
