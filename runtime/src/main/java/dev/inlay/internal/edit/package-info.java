/**
 * An edit in progress, and the changes that it sends to a store. A {@code Draft} takes each {@code
 * Write}, {@code Operations} decides whether it is allowed, and {@code Patch} turns it into
 * changes. {@code Migration} upgrades a reading of the user's store before anything else sees it.
 */
@NullMarked
package dev.inlay.internal.edit;

import org.jspecify.annotations.NullMarked;
