package dev.inlay.simulation;

import java.util.List;
import java.util.stream.Stream;

/**
 * Resets the group of the aliases. It passes over the locked ones, and is never refused.
 *
 * @param isDeferred whether it must spare the aliases that others store before it is saved
 */
record ResetAliases(boolean isDeferred, Contents policy) implements Change {
  ResetAliases() {
    this(false, Contents.EMPTY);
  }

  @Override
  public String name() {
    return "aliases";
  }

  @Override
  public Change madeBy(Program.Saves saves) {
    return new ResetAliases(saves != Program.Saves.AT_ONCE, policy);
  }

  @Override
  public Change under(Contents locks) {
    return new ResetAliases(isDeferred, locks);
  }

  @Override
  public Contents applyTo(Contents contents) {
    return contents.changeValues(values -> values.keySet().removeIf(this::isUnlockedAlias));
  }

  @Override
  public void makeIn(InlayDepot depot, Contents seen) {
    depot.settings().root().groups().stream()
        .filter(group -> group.name().equals(name()))
        .findFirst()
        .orElseThrow()
        .reset();
  }

  @Override
  public List<Contents> results(Contents seen, Contents stored) {
    List<Contents> results = List.of(stored);
    for (String alias : stored.values().keySet()) {
      if (isUnlockedAlias(alias) && (!isDeferred || seen.has(alias))) {
        // A value that differs may have been policy's, over no value of the user's.
        boolean mustGo = !isDeferred || seen.values().get(alias).equals(stored.values().get(alias));
        results =
            Stream.concat(
                    results.stream().map(new Change.Reset(alias)::applyTo),
                    mustGo ? Stream.empty() : results.stream())
                .toList();
      }
    }
    return results;
  }

  private boolean isUnlockedAlias(String name) {
    return name.startsWith("aliases.") && !policy.has(name);
  }

  @Override
  public String toString() {
    return "reset the group of aliases";
  }
}
