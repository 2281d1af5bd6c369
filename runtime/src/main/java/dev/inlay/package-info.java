/**
 * The vocabulary: a {@link dev.inlay.Setting} takes its value from the first {@link
 * dev.inlay.Layer} that has one, and each layer is kept in a {@link dev.inlay.Store}.
 */
@NullMarked
package dev.inlay;

import org.jspecify.annotations.NullMarked;
