/** The mean and variance of increments, where stress laws, time scales and cumulative exposure meet. */
@NullMarked
package dev.wearpath.internal.moments;

import org.jspecify.annotations.NullMarked;
