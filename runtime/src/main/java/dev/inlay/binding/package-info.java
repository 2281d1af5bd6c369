/**
 * Binds generated classes to their layers.
 *
 * <p><b>For generated code only.</b> Code that one release generated keeps running on every later
 * runtime; no other use of this package is supported.
 *
 * <p>A value travels one way. A {@code Source} reads a store, a {@code Reading} matches its names
 * to the {@link dev.inlay.binding.Schema}, the {@code Resolver} picks and converts the winners, and
 * {@code Live} publishes the immutable result to the getters. A write goes back through a {@code
 * Draft}, whose {@code Patch} becomes one {@link dev.inlay.Store#update}.
 *
 * <p>What {@code open} runs avoids lambdas, streams and regular expressions, because the first use
 * of each costs a cold JVM more than the whole of {@code open}.
 */
@NullMarked
package dev.inlay.binding;

import org.jspecify.annotations.NullMarked;
