/**
 * Where settings are kept: {@link dev.inlay.store.Stores} makes stores, and {@link
 * dev.inlay.store.Layers} ranks them.
 */
@NullMarked
package dev.inlay.store;

import org.jspecify.annotations.NullMarked;
