/** Runs {@code validate} on Apache Spark. */
@NullMarked
package dev.wearpath.spark;

import org.jspecify.annotations.NullMarked;
