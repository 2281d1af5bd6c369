/**
 * The immutable tree of typed values, {@link dev.inlay.internal.state.Resolved}, and the code that
 * reads it: getters, invariants, computed defaults, comparison and {@code explain}.
 */
@NullMarked
package dev.inlay.internal.state;

import org.jspecify.annotations.NullMarked;
