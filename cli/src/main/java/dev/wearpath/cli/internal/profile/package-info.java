/** Not public. Records a command with Flight Recorder. */
@NullMarked
package dev.wearpath.cli.internal.profile;

import org.jspecify.annotations.NullMarked;
