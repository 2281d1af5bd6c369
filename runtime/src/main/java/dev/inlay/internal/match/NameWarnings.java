package dev.inlay.internal.match;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.StoreContents.Layout;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.ConfigSchema;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.text.Names;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words the warnings about stored names that are unknown, doubtful, outdated or repeated. */
final class NameWarnings {
  /** Each suggestion compares with every setting, which a large foreign file cannot afford. */
  private static final int MOST_SUGGESTIONS = 100;

  private final MatchedStore store;
  private final ConfigSchema schema;
  private final ProblemList problems;

  /** Never true of policy, where an unknown name is a lock that does not hold. */
  private final boolean ignoresUnknown;

  private @Nullable Suggestions suggestions;
  private @Nullable ShadowedNames shadowedNames;
  private @Nullable Set<String> declaredKeys;
  private int suggested;

  NameWarnings(MatchedStore store) {
    this.store = store;
    schema = store.schema();
    problems = store.problems();
    ignoresUnknown = store.ignoresUnknown();
  }

  /** Returns true if any section declares a key. */
  boolean isDeclaredKey(String key) {
    if (declaredKeys == null) {
      declaredKeys =
          schema.settings().stream()
              .filter(setting -> !setting.isEntry())
              .map(setting -> Names.normalize(setting.key()))
              .collect(Collectors.toSet());
    }
    return declaredKeys.contains(Names.normalize(key));
  }

  /** Returns true if what seems to be an unknown key or a map's entry is a part of a secret. */
  boolean isPastedSecret(List<StoreEntry> keys, int index, @Nullable NameMatch match) {
    if (match != null && !match.address().isEntry()) {
      return false;
    }
    boolean isSecret = match != null && match.address().isSecret();
    return (isSecret && PastedSecrets.isInKey(keys.get(index)))
        || PastedSecrets.isInPaste(keys, index, isSecret);
  }

  /**
   * Reports a key of a store that has sections.
   *
   * @param within the section that it stands in, if that is declared
   */
  void unknown(StoreEntry entry, String section, @Nullable Address within) {
    noteUndeclared(entry, section);
    ValueType<Object> keyType = within == null ? null : within.member().keyType();
    if (keyType == null
        && ignoresUnknown
        && (within == null || !suggestions().isNearMiss(entry.key(), within))) {
      return;
    }
    if (problems.skipsWarning()) {
      return;
    }
    if (schema.hasSecrets()
        && mayHoldSecret(entry, within == null ? schema.root() : within)
        && !(entry.key().endsWith("]") && !numberedHint(entry, section).isEmpty())) {
      warn(entry, hidden(entry));
    } else if (keyType != null && requireNonNull(within).member().isMap()) {
      warnUnknown(entry, section, "; expected " + keyType.expected());
    } else {
      warnUnknown(entry, section, hint(entry, section));
    }
  }

  /** Reports a key of a store without sections, or a pair in a variable. */
  void unknownVariable(StoreEntry entry, String section) {
    noteUndeclared(entry, section);
    boolean isWanted = !ignoresUnknown || suggestions().isNearMiss(section + entry.key());
    if (!isWanted || problems.skipsWarning()) {
      return;
    }
    if (store.contents().isFile() && schema.hasSecrets() && PastedSecrets.endsInPadding(entry)) {
      warn(entry, hidden(entry));
    } else {
      warnUnknown(entry, section, hint(entry, section));
    }
  }

  /** Reports a key whose cut name is a setting's. Even {@code ignoreUnknown()} leaves this. */
  void unknownBecause(StoreEntry entry, String reason) {
    warn(entry, Messages.unknownKey(entry, reason));
  }

  /** Reports a key without showing it, because it may be part of a secret. */
  void unknownAndHidden(StoreEntry entry) {
    warn(entry, hidden(entry));
  }

  /** Reports what is doubtful or outdated in a name that has been matched. */
  void doubtName(StoreEntry entry, NameMatch match) {
    Address setting = match.address();
    if (match.spelling() == NameMatch.FORMER) {
      warn(entry, setting.name() + ": found under a former name, which is still read");
    } else if (match.rank() == NameMatch.PREFIXED && !isLiteral(entry)) {
      warn(
          entry,
          setting.name()
              + ": applies, though a leading - or _ makes the name look switched off;"
              + " comment the line out, or remove that sign");
    }
    if (setting.isEntry()
        && store.locks()
        && entry.key().startsWith("@")
        && Names.nearest(entry.key(), List.of(Names.CLOSED)).isPresent()) {
      warn(
          entry,
          Messages.oneLine(entry.key())
              + " is read as the name of an entry; did you mean "
              + Names.CLOSED
              + "?");
    }
    if (setting.isEntry() && shadowedNames().includes(setting)) {
      warn(
          entry,
          Messages.oneLine(setting.name())
              + ": is read as an entry of the map "
              + Messages.oneLine(setting.parent().name())
              + ", and not as the setting of the same full name; to set that, put the key in its own section");
    }
    for (Address at = setting; !at.isFixed(); at = at.parent()) {
      boolean isLine =
          at.member().isSetting()
              && store.contents().layout() != Layout.TREE
              && (store.contents().hasOrderedSections() || store.contents().isFile());
      String doubt =
          !at.isEntry()
              ? null
              : isLine ? NameDoubts.ofKey(at.key()) : NameDoubts.invisible(at.key());
      if (doubt != null
          && !isLiteral(entry)
          && !NameDoubts.mayBeFromSetter(store, entry, setting)) {
        warn(entry, Messages.oneLine(at.name()) + ": " + doubt);
      }
    }
  }

  void cannotClose(StoreEntry entry) {
    warn(entry, Names.CLOSED + " is ignored, because only policy can close a section");
  }

  void badDirective(StoreEntry entry, Address container) {
    String expected =
        container.member().hasNamedEntries() ? "a list of names" : "a section, or a blank for none";
    warn(entry, Messages.oneLine(entry.key()) + ": kept but not used; expected " + expected);
  }

  /** Reports each key that loses to another key for the same setting. */
  void repeated(Address setting, StoredKey keys) {
    List<StoredKey> winners = keys.winners(setting.member().type().form().isList());
    Set<StoredKey> counted = Collections.newSetFromMap(new IdentityHashMap<>());
    counted.addAll(winners);
    StoredKey last = winners.get(winners.size() - 1);
    var byNumber = new HashMap<String, StoredKey>();
    for (StoredKey key : winners) {
      byNumber.put(key.number(), key);
    }
    for (StoredKey key : keys.all()) {
      // An empty list leaves its plain key blank, and another program may then add items.
      boolean isSpare =
          last.isItem() && !key.isItem() && PastedSecrets.plainValue(key.entry()).text().isEmpty();
      if (!counted.contains(key) && !isSpare && !problems.skipsWarning()) {
        String winner = byNumber.getOrDefault(key.number(), last).entry().location();
        warn(
            key.entry(),
            Messages.oneLine(setting.name()) + ": repeated at " + winner + ", which wins");
      }
    }
  }

  /**
   * A forgotten "=" makes a key of the whole line, and so does a secret of several lines that was
   * pasted in. Beside a secret, only a key that is a plain word and has a value is shown.
   */
  private boolean mayHoldSecret(StoreEntry entry, Address within) {
    String key = Names.normalize(entry.key());
    boolean startsWithSecretKey =
        schema.settings().stream()
            .filter(setting -> setting.isSecret() && !setting.isEntry())
            .map(Address::member)
            .flatMap(
                member -> Stream.concat(Stream.of(member.name()), member.formerNames().stream()))
            .map(Names::normalize)
            .anyMatch(secret -> key.length() > secret.length() + 1 && key.startsWith(secret));
    if (startsWithSecretKey || PastedSecrets.standsAlone(entry)) {
      return true;
    }
    boolean isBesideSecret =
        within.isSecret()
            || IntStream.range(0, within.childCount()).anyMatch(i -> within.child(i).isSecret());
    return isBesideSecret
        && (PastedSecrets.endsInPadding(entry)
            || !entry.key().matches("[\\p{L}._-]{1,32}\\d{0,2}"));
  }

  private String hint(StoreEntry entry, String section) {
    String odd = oddCharacter(section + entry.key());
    if (!odd.isEmpty()) {
      return odd;
    }
    if (entry.key().endsWith(",") && PastedSecrets.standsAlone(entry)) {
      return "; it looks like an item of the list above it, but a comma does not continue a line";
    }
    if (suggested++ >= MOST_SUGGESTIONS) {
      return "";
    }
    String numbered = numberedHint(entry, section);
    return numbered.isEmpty() ? suggestions().hint(section, entry.key()) : numbered;
  }

  private String numberedHint(StoreEntry entry, String section) {
    return NumberedNames.hint(
        schema, new SectionedNames(schema, store.contents()).fullName(section, entry.key()));
  }

  private static String oddCharacter(String name) {
    String doubt = NameDoubts.invisible(name);
    doubt = doubt != null ? doubt : NameDoubts.lookAlike(name);
    return doubt == null ? "" : "; it " + doubt;
  }

  private static String hidden(StoreEntry entry) {
    return "unknown key, kept but not used; it is not shown, as it may hold a secret"
        + oddCharacter(entry.key());
  }

  private static boolean isLiteral(StoreEntry entry) {
    try {
      return entry.value(StoreValue.Form.TEXT).isLiteral();
    } catch (ConfigException reportedAsABadValue) {
      return false;
    }
  }

  private ShadowedNames shadowedNames() {
    if (shadowedNames == null) {
      shadowedNames = new ShadowedNames(schema);
    }
    return shadowedNames;
  }

  private Suggestions suggestions() {
    if (suggestions == null) {
      suggestions = new Suggestions(schema);
    }
    return suggestions;
  }

  private void warnUnknown(StoreEntry entry, String section, String hint) {
    String name = section.isEmpty() ? entry.key() : section + "." + entry.key();
    warn(entry, Messages.oneLine(name) + ": unknown key, kept but not used" + hint);
  }

  private void warn(StoreEntry entry, String message) {
    Problem warning = Problem.warning(entry.location(), message);
    if (!store.layers().isExpandingReferences() || !store.undeclaredKeys().keeps(entry, warning)) {
      problems.add(warning);
    }
  }

  private void noteUndeclared(StoreEntry entry, String section) {
    if (store.layers().isExpandingReferences()) {
      store.undeclaredKeys().add(entry, section);
    }
  }
}
