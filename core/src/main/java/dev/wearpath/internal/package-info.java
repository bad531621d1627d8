/** Not public: it may change in any release. */
@NullMarked
package dev.wearpath.internal;

import org.jspecify.annotations.NullMarked;
