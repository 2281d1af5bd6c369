package dev.inlay.internal.schema;

/**
 * What the annotation of this name says of one member. A text that it does not give is empty.
 *
 * @param enabledBy the stored name of a boolean setting in the same section
 */
public record ShownAs(
    String label, String page, String enabledBy, boolean hidden, boolean needsRestart) {}
