/** Shared code of the stores that keep only names and values, with no layout or comments. */
@NullMarked
package dev.inlay.internal.store.plain;

import org.jspecify.annotations.NullMarked;
