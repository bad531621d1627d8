/** YAML that remembers its lines, and the means to declare a key once: its type reads, writes and describes it. */
@NullMarked
package dev.wearpath.study.internal;

import org.jspecify.annotations.NullMarked;
