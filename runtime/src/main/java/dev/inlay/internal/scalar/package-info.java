/**
 * How single values are written as text: the grammar of each less common type, and the style that a
 * new value copies from the old one. Nothing here knows of blanks, bounds or stores.
 */
@NullMarked
package dev.inlay.internal.scalar;

import org.jspecify.annotations.NullMarked;
