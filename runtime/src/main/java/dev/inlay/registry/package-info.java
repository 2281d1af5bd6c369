/**
 * The Windows registry and its file format, for programs that need more than settings.
 *
 * <p>{@link dev.inlay.registry.Registry} opens the real registry, which takes Windows and JNA.
 * Paths, values and {@link dev.inlay.registry.RegFile .reg files} are plain Java and work anywhere.
 */
@NullMarked
package dev.inlay.registry;

import org.jspecify.annotations.NullMarked;
