package dev.inlay.internal.swing.page;

import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.control.Controls;

/**
 * What all views of a panel share.
 *
 * @param edited is run after each change that the user makes to the draft, and refreshes them all
 */
record Context(Words words, Controls controls, Runnable edited) {}
