/**
 * Finds the item of a list of sections that a program means, after the list has changed.
 *
 * <p>A store knows an item only by its position. Say a program has read the profiles a, b, c, and
 * somebody then deletes a from the file. If the program now sets the port of its second profile,
 * that write must reach b, which has become the first.
 *
 * <p>Two terms are used here. The <em>shown</em> state is the one that the getters return, which
 * still has a, b, c. A <em>pinned</em> address means an item wherever that is, and not a position:
 * it carries an {@code Item}, which is an object that stands for b from one state to the next.
 * Deferred writes and some handles keep pinned addresses. The write goes like this:
 *
 * <ol>
 *   <li>{@code ItemFinder} asks {@code ShownItems} what the program has at position 1, and gets the
 *       {@code Item} for b.
 *   <li>{@code EditedLists} makes an {@code EditedList} of what the store holds now. That has a
 *       {@code Pairing} compare the values of a, b, c with those of b, c, and so finds b at
 *       position 0. If b cannot be recognised for sure, the write is refused.
 *   <li>After the save, {@code ListChanges} tells {@code ShownItems} where each item is now.
 * </ol>
 */
@NullMarked
package dev.inlay.internal.items;

import org.jspecify.annotations.NullMarked;
