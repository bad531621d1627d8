/** The distribution of life, and the figures that are taken from it. */
@NullMarked
package dev.wearpath.life;

import org.jspecify.annotations.NullMarked;
