/** Where a Monte Carlo study's blocks are computed: on this machine's threads, or on other machines. */
@NullMarked
package dev.wearpath.cli.internal.cluster;

import org.jspecify.annotations.NullMarked;
