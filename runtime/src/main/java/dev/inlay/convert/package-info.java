/**
 * The text and stored forms of each type of setting.
 *
 * <p><b>For generated code only.</b> What generated code calls here keeps working in later
 * releases; nothing else in the package is promised. To add a type, write a {@link
 * dev.inlay.Converter}.
 */
@NullMarked
package dev.inlay.convert;

import org.jspecify.annotations.NullMarked;
