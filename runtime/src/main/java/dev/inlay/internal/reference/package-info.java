/** How a stored value that refers to other keys tells the layers which ones they are. */
@NullMarked
package dev.inlay.internal.reference;

import org.jspecify.annotations.NullMarked;
