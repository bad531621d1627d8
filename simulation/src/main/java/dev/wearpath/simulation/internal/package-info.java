/** Random streams and repeatable parallel work for Wearpath's modules. Not part of the public interface. */
@NullMarked
package dev.wearpath.simulation.internal;

import org.jspecify.annotations.NullMarked;
