/**
 * Works out which declared setting a stored name means, and warns of names that mean none.
 *
 * <p>{@link dev.inlay.internal.match.StoreMatcher} takes one reading of a store. It has {@code
 * SectionedNames} or {@code FlatNames} turn each name into a {@code NameMatch}, and builds a {@code
 * MatchedStore}: a tree in the shape of the declaration, whose leaves are the stored keys. Values
 * are not parsed here.
 */
@NullMarked
package dev.inlay.internal.match;

import org.jspecify.annotations.NullMarked;
