/**
 * Decides which layer's value is in force, and what stays in force when a store goes bad.
 *
 * <p>{@link dev.inlay.internal.resolve.LayerStack} holds the stores, strongest first, each with its
 * last reading. A {@code Resolver} walks the declared settings with an {@code Overlay}, which has
 * every store's keys for the present address. {@code ParsedValue} turns one store's keys into a
 * candidate, and the strongest good candidate wins. The result is an immutable tree.
 */
@NullMarked
package dev.inlay.internal.resolve;

import org.jspecify.annotations.NullMarked;
