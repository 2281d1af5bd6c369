/** What the built-in stores can tell the engine beyond the public {@code Store} contract. */
@NullMarked
package dev.inlay.internal.store;

import org.jspecify.annotations.NullMarked;
