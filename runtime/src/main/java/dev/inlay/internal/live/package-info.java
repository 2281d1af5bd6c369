/**
 * An open configuration: its present state, handles, listeners and watches.
 *
 * <p>{@code LiveConfiguration} holds the state. Every write starts at a {@code Handle} and goes to
 * {@code Edits}, whose comment follows an immediate write and a deferred one to the store.
 */
@NullMarked
package dev.inlay.internal.live;

import org.jspecify.annotations.NullMarked;
