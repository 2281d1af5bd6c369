package dev.inlay.processor;

/**
 * What {@code @Deprecated} and the {@code @deprecated} tag say.
 *
 * @param since a version, or empty
 * @param advice plain text, which may be empty
 */
record Deprecation(String since, boolean forRemoval, String advice) {}
