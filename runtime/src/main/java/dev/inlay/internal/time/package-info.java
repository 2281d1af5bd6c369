/** The clock by which saves are deferred and stores settle. The simulation replaces it. */
@NullMarked
package dev.inlay.internal.time;

import org.jspecify.annotations.NullMarked;
