package dev.inlay;

/** An entry of a store that has no syntax of its own. */
record PlainEntry(String section, String key, StoreValue value, String location)
    implements StoreEntry {
  @Override
  public StoreValue value(StoreValue.Form form) {
    return value;
  }

  @Override
  public boolean canSettleDoubt(StoreValue.Form form) {
    return form.isList() && value.kind() == StoreValue.Kind.TEXT;
  }
}
