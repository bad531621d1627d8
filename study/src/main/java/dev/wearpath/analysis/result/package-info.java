/** What each analysis found, as immutable records in the library's types. */
@NullMarked
package dev.wearpath.analysis.result;

import org.jspecify.annotations.NullMarked;
