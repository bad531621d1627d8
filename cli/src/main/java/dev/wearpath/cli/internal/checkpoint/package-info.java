/** Monte Carlo studies that outlive their process: checkpoints, and the export that grows beside them. */
@NullMarked
package dev.wearpath.cli.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
