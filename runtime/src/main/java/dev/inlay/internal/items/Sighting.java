package dev.inlay.internal.items;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;

/**
 * An item as it was seen. Recognising it again takes its neighbours too, so this has the whole
 * list.
 *
 * @param key the address of the list, tagged with the items round it
 */
record Sighting(Address key, Resolved list, int position) {}
