package dev.inlay.internal.match;

/** What one store has at an address: the keys of a setting, or a section with further nodes. */
public sealed interface StoredNode permits StoredKey, StoredSection {}
