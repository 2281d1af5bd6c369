/**
 * Which item of a list of sections a program means.
 *
 * <p>A store knows an item only by its position, and another program may change that at any time.
 * So each item that the program has met gets an {@code Item}, which stands for it from one state to
 * the next, and which the addresses of handles and of deferred writes carry as a tag. {@code
 * Pairing} is the one rule by which an item is recognised in a list that somebody else has changed.
 */
@NullMarked
package dev.inlay.internal.items;

import org.jspecify.annotations.NullMarked;
