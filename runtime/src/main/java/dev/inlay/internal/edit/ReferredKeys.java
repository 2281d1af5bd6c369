package dev.inlay.internal.edit;

import dev.inlay.ConfigException;
import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.internal.match.FlatNames;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.Place;
import dev.inlay.internal.match.UndeclaredKeys;
import dev.inlay.internal.scalar.ReferenceText;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.text.Header;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives a copy the undeclared keys that its values refer to. Without {@code base}, a copy of <code>
 * log = ${base}/log</code> would be a bad value. An instance serves one copy.
 */
final class ReferredKeys {
  private final List<MatchedStore> sources;
  private final Patch patch;
  private final MatchedStore target;
  private final StepPlaces places;
  private final Set<UndeclaredKeys.Key> copied = new HashSet<>();

  ReferredKeys(List<MatchedStore> sources, Patch patch) {
    this.sources = sources;
    this.patch = patch;
    target = patch.store();
    places = new StepPlaces(target, new ItemKeys(target));
  }

  /** Copies the keys of the sources that a setting's text refers to, and those that they do. */
  void copyFor(Address setting, String text) {
    for (String name : ReferenceText.namesIn(text)) {
      if (FlatNames.settingNamed(setting.root(), name) == null) {
        sources.stream()
            .flatMap(source -> Stream.ofNullable(source.undeclaredKeys().best(name)))
            .findFirst()
            .ifPresent(key -> copy(setting, name, key));
      }
    }
  }

  private void copy(Address setting, String name, UndeclaredKeys.Key key) {
    if (setting.isSecret() && target.layers().secretKey().isPresent()) {
      throw new ConfigException(
          key.entry.location(),
          Messages.oneLine(setting.name())
              + ": refers to this key, which is no setting and so cannot be encrypted; give the"
              + " secret its value, or leave it out");
    }
    if (copied.add(key)) {
      Form form = setting.member().type().form();
      boolean isText = form == Form.TEXT || form == Form.TEXT_LIST;
      StoreValue value = key.entry.value(isText ? Form.TEXT : Form.WORD);
      patch.record(placeOf(name).put(value, Form.TEXT, ""));
      copyFor(setting, value.text());
    }
  }

  private Place placeOf(String name) {
    UndeclaredKeys.Key old = target.undeclaredKeys().best(name);
    return old != null
        ? new Place(Header.of(old.entry.section()), old.entry.key())
        : places.placeOf(StepName.ofKey(target, name));
  }
}
