/**
 * Turns a {@code @Configuration} interface into its implementation.
 *
 * <p>The readers make an immutable {@code ConfigModel} of the compiler's elements, the checks look
 * for what would fail at run time, and the writers print a model that has passed. Only the readers
 * and {@code Report} know the compiler; every message is in {@code Mistake}.
 */
@NullMarked
package dev.inlay.processor;

import org.jspecify.annotations.NullMarked;
