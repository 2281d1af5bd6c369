/** What built-in stores can tell the engine beyond the {@code Store} contract, and a flat view. */
@NullMarked
package dev.inlay.internal.store;

import org.jspecify.annotations.NullMarked;
