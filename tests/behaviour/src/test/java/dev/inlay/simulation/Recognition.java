package dev.inlay.simulation;

import java.util.List;
import java.util.Map;

/**
 * The documented rule for when a write must find its item in a list that others have changed. It is
 * shorter than Inlay's own, since the test knows the answer, and no two of its items are alike.
 *
 * @param seen what the program showed when it made the write
 * @param stored what the write is applied to
 */
record Recognition(String list, int id, Contents seen, Contents stored) {
  /** Returns true if the item can be found in order to be removed or moved. */
  boolean isCertain() {
    return hasIdentity() ? !changedKeys().contains("name") : changedKeys().isEmpty();
  }

  /** Returns true if the item can be found in order to set one of its keys. */
  boolean isCertainForSetting(String key, Drift byOthers) {
    if (hasIdentity()) {
      return isCertain();
    }
    return List.of(key).containsAll(changedKeys())
        || (!key.equals("token") && byOthers.touchesOnly(list, id) && isEditedInPlace());
  }

  private boolean hasIdentity() {
    return list.equals("peer");
  }

  private boolean isEditedInPlace() {
    return new Drift(seen, stored).touchesOnly(list, id)
        && 2 * changedKeys().size() < valuesIn(seen).size();
  }

  /** Lists the keys whose values the program saw, and the item no longer has. */
  private List<String> changedKeys() {
    Map<String, String> now = valuesIn(stored);
    return valuesIn(seen).entrySet().stream()
        .filter(value -> !value.getValue().equals(now.get(value.getKey())))
        .map(Map.Entry::getKey)
        .toList();
  }

  private Map<String, String> valuesIn(Contents contents) {
    return contents.item(list, id).map(Item::values).orElse(Map.of());
  }
}
