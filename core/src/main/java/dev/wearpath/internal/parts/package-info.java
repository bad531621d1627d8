/** A model's parts in three layers, with the places of their parameters. Nothing here sees a setting. */
@NullMarked
package dev.wearpath.internal.parts;

import org.jspecify.annotations.NullMarked;
