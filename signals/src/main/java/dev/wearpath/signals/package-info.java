/** From vibration records to degradation indicators: denoising, features, trends and selection. */
@NullMarked
package dev.wearpath.signals;

import org.jspecify.annotations.NullMarked;
