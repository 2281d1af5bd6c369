package dev.inlay.internal.live;

import static java.util.Objects.requireNonNull;

import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.ShownAs;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * How a setting or a group is shown. What it does not declare itself, it takes from its section.
 */
record Appearance(Address address) {
  Optional<String> page() {
    return nearest(declared -> !declared.page().isEmpty()).map(at -> declaredAt(at).page());
  }

  Optional<String> enabledBy() {
    return nearest(declared -> !declared.enabledBy().isEmpty()).map(Appearance::switchOf);
  }

  boolean isHidden() {
    return nearest(ShownAs::hidden).isPresent();
  }

  boolean needsRestart() {
    return nearest(ShownAs::needsRestart).isPresent();
  }

  private static String switchOf(Address member) {
    Address section = member.parent();
    int index = section.member().members().indexOf(declaredAt(member).enabledBy(), true);
    return section.child(index).name();
  }

  /** Returns the member itself, or the nearest one above it, whose annotation passes a test. */
  private Optional<Address> nearest(Predicate<ShownAs> test) {
    return Stream.iterate(address, at -> !at.isRoot(), Address::parent)
        .filter(at -> at.member().shownAs() != null && test.test(declaredAt(at)))
        .findFirst();
  }

  private static ShownAs declaredAt(Address member) {
    return requireNonNull(member.member().shownAs());
  }
}
