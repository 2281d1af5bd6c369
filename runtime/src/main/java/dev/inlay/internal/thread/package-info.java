/** Waiting for other threads, in a way that always has an end. */
@NullMarked
package dev.inlay.internal.thread;

import org.jspecify.annotations.NullMarked;
