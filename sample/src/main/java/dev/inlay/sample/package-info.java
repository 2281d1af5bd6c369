/**
 * An application to copy from. {@code QuillConfig} declares the settings, {@code Quill} puts them
 * on the command line, and {@code PreferencesWindow} in a window.
 */
@NullMarked
package dev.inlay.sample;

import org.jspecify.annotations.NullMarked;
