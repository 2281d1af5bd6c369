/**
 * How the programs that own a file read its values and names: git, GLib, systemd and MySQL. The
 * syntax of their lines is a matter of the INI dialects.
 */
@NullMarked
package dev.inlay.internal.program;

import org.jspecify.annotations.NullMarked;
