/** The stored form of a study's work: fingerprint, sealed bytes, checkpoint file and export. */
@NullMarked
package dev.wearpath.validation.internal.storage;

import org.jspecify.annotations.NullMarked;
