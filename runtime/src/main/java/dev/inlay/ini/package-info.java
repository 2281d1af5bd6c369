/**
 * Reads and edits INI files, and keeps every byte that an edit does not concern.
 *
 * <p>{@link dev.inlay.ini.IniDocument} is one file, and {@link dev.inlay.ini.IniDialect} the rules
 * by which it is read and written. Neither needs an annotation.
 */
@NullMarked
package dev.inlay.ini;

import org.jspecify.annotations.NullMarked;
