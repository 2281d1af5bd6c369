/**
 * Turns a {@code @Configuration} interface into its implementation.
 *
 * <p>The readers make an immutable {@code ConfigModel} of the compiler's elements, the checks look
 * for what would fail at run time, and the writers print a model that has passed. The checks and
 * the writers know nothing of the compiler. All that can be wrong with a declaration is in {@code
 * Mistake}.
 */
@NullMarked
package dev.inlay.processor;

import org.jspecify.annotations.NullMarked;
