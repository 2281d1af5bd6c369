package dev.inlay.binding;

import dev.inlay.StoreEntry;

/** A stored key and the setting that it names. */
record Hit(StoreEntry entry, Match match) {}
