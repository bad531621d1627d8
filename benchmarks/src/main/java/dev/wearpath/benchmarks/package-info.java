/** Timings. No part of the API: classes are public only where JMH needs them to be. */
@NullMarked
package dev.wearpath.benchmarks;

import org.jspecify.annotations.NullMarked;
