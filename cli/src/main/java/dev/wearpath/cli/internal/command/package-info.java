/** The command line. A command reads its flags, has a {@code Step} computed, and delivers the outcome. */
@NullMarked
package dev.wearpath.cli.internal.command;

import org.jspecify.annotations.NullMarked;
