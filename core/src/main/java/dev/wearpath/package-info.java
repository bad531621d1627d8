/** What all modules share: refusals, failures and progress. */
@NullMarked
package dev.wearpath;

import org.jspecify.annotations.NullMarked;
