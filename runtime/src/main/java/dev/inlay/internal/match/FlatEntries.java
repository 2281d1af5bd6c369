package dev.inlay.internal.match;

import static java.util.Objects.requireNonNull;

import dev.inlay.Problem;
import dev.inlay.StoreEntry;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.text.Header;
import dev.inlay.internal.text.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches the entries of a store in which each key is a whole name: variables and properties. */
final class FlatEntries {
  private final StoreMatcher matcher;
  private final MatchedStore store;

  /** Whether the entries are variables or flags, and not the keys of a store that is written. */
  private final boolean areVariables;

  private FlatEntries(StoreMatcher matcher) {
    this.matcher = matcher;
    store = matcher.store();
    areVariables = !store.contents().isFile() && !store.contents().isFlattened();
  }

  static void matchAll(StoreMatcher matcher) {
    var entries = new FlatEntries(matcher);
    for (String name : matcher.store().contents().sections()) {
      NameMatch section = FlatNames.section(matcher.store(), name);
      section = section != null ? section : matcher.cutKeys().names.flatSection(name);
      if (section != null) {
        matcher.sectionAt(section).addHeader(Header.of(name));
      }
    }
    boolean isFile = matcher.store().contents().isFile();
    List<StoreEntry> all = matcher.store().contents().entries();
    @Nullable NameMatch[] matches = new NameMatch[all.size()];
    for (int i = 0; i < matches.length; i++) {
      matches[i] = entries.keyOf(all.get(i).key());
    }
    boolean[] isLookAlike =
        entries.areVariables ? new boolean[matches.length] : LookAlikeKeys.among(all, matches);
    for (int i = 0; i < matches.length; i++) {
      NameMatch match = matches[i];
      if (isFile && matcher.warnings().isPastedSecret(all, i, match)) {
        matcher.warnings().unknownAndHidden(all.get(i));
      } else if (isLookAlike[i]) {
        entries.setAside(all.get(i), requireNonNull(match));
      } else {
        entries.match(
            entries.areVariables ? QuotedVariable.orItself(all.get(i)) : all.get(i), match);
      }
    }
  }

  private void match(StoreEntry entry, @Nullable NameMatch match) {
    if (store.contents().hasVariableNames() && ServiceLinks.isToBeIgnored(store, entry, match)) {
      return;
    }
    if (match != null) {
      add(match, entry);
      return;
    }
    String name = entry.key();
    NameMatch secret =
        store.contents().hasVariableNames() && Names.fold(name).endsWith(SecretFile.SUFFIX)
            ? keyOf(name.substring(0, name.length() - SecretFile.SUFFIX.length()))
            : null;
    if (secret != null && secret.address().isSecret() && secret.address().member().isSetting()) {
      add(secret.atLeast(NameMatch.INDIRECT), SecretFile.read(entry));
    } else if (!matcher.cutKeys().take(entry, Header.of(""), null, null)) {
      matchSection(entry);
    }
  }

  /**
   * Keeps a look-alike as an unknown key. It is no typing mistake, so {@code ignoreUnknown()}
   * covers it.
   */
  private void setAside(StoreEntry lookAlike, NameMatch match) {
    matcher.sectionAt(requireNonNull(match.parent())).addLookAlike(lookAlike.key());
    if (store.locks() || !store.layers().isIgnoringUnknown()) {
      matcher.warnings().unknownVariable(lookAlike, "");
    }
  }

  private @Nullable NameMatch keyOf(String name) {
    return FlatNames.key(store, name);
  }

  /** Matches a key that names a section, such as {@code APP_NETWORK=port:1}, or else reports it. */
  private void matchSection(StoreEntry entry) {
    NameMatch section = FlatNames.section(store, entry.key());
    if (section == null) {
      matcher.warnings().unknownVariable(entry, "");
      return;
    }
    boolean isOptional = section.address().isEntry() && section.address().key().isEmpty();
    NameMatch container = isOptional ? requireNonNull(section.parent()) : section;
    Declaration member = container.address().member();
    if (member.isContainer()
        && !member.hasNamedEntries()
        && Directives.fits(entry, container.address())) {
      add(container, entry);
    } else if (!areVariables) {
      // Pairs are only for variables. In a file, no write could change one of them.
      matcher.warnings().unknownVariable(entry, "");
    } else {
      matchPairs(section, entry);
    }
  }

  /** Reads a section's own variable, such as {@code port:1;timeout:5s}. */
  private void matchPairs(NameMatch section, StoreEntry variable) {
    List<StoreEntry> pairs = VariablePair.allOf(variable);
    if (pairs == null && section.address().isEntry()) {
      // Any misspelled name below a repeated section looks like an entry's.
      matcher.warnings().unknownVariable(variable, "");
    } else if (pairs == null) {
      String message = section.address().name() + ": expected pairs such as key:value;key:value";
      store.problems().add(Problem.error(variable.location(), message));
    } else {
      for (StoreEntry pair : pairs) {
        NameMatch match = FlatNames.keyBelow(section.atLeast(NameMatch.INDIRECT), pair.key());
        if (match != null) {
          add(match, pair);
        } else if (section.address().declaredSettings().stream().anyMatch(Address::isSecret)) {
          // An unquoted semicolon in a secret makes a key of the rest of it.
          matcher.warnings().unknownAndHidden(pair);
        } else {
          matcher.warnings().unknownVariable(pair, section.address().name());
        }
      }
    }
  }

  private void add(NameMatch match, StoreEntry entry) {
    matcher.add(match, matcher.sectionAt(requireNonNull(match.parent())), Header.of(""), entry);
  }
}
