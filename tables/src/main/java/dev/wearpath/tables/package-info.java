/**
 * Degradation data from CSV and xlsx files, and vibration records from those and WAV files. Start with {@link
 * dev.wearpath.tables.DataSource}. What a file leaves ambiguous is refused, and what is assumed gets a note.
 */
@NullMarked
package dev.wearpath.tables;

import org.jspecify.annotations.NullMarked;
