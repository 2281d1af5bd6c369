/**
 * Declares settings on an interface. Start with {@link dev.inlay.annotations.Configuration}.
 *
 * <p>The annotations are kept in class files, so an interface may inherit settings from a jar, and
 * are never read at run time.
 */
package dev.inlay.annotations;
