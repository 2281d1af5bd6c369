package dev.inlay.internal.swing.page;

import dev.inlay.SettingGroup;
import dev.inlay.internal.swing.draft.Caption;
import dev.inlay.internal.swing.draft.Draft;
import dev.inlay.internal.swing.draft.Entries;
import dev.inlay.internal.swing.draft.Entry;
import dev.inlay.internal.swing.draft.Field;
import dev.inlay.internal.swing.draft.Section;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The words of a search that have not been found yet. A setting must match them all.
 *
 * @param isSearch whether the user has typed any word, found or not
 * @param values gives what can be found of a setting's value
 */
record Query(List<String> words, boolean isSearch, Function<Field, String> values) {
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  static Query of(String text, Function<Field, String> values) {
    List<String> words = WORD.matcher(folded(text)).results().map(r -> r.group()).toList();
    return new Query(words, !words.isEmpty(), values);
  }

  boolean isMet() {
    return words.isEmpty();
  }

  /** Returns the words that a text lacks. So a heading counts for all that is below it. */
  Query after(String text) {
    String found = isMet() ? "" : folded(text);
    List<String> lacking = words.stream().filter(word -> !found.contains(word)).toList();
    return new Query(lacking, isSearch, values);
  }

  Query after(Caption caption) {
    return after(caption.label() + " " + caption.path() + " " + caption.description());
  }

  /** Returns true if a setting matches, or anything that a group declares or holds. */
  boolean finds(Draft draft) {
    if (!draft.isShown()) {
      return false;
    }
    if (draft instanceof Field field) {
      Query rest = after(field.caption());
      return rest.isMet() || rest.after(values.apply(field)).isMet();
    }
    Query rest = after(draft.caption().label());
    if (draft instanceof Entries entries) {
      return rest.finds(entries.blank())
          || entries.list().stream().anyMatch(entry -> rest.finds(entries, entry));
    }
    return ((Section) draft).children().anyMatch(rest::finds);
  }

  /** Returns true if an entry matches, by its name and by what it holds. */
  boolean finds(Entries entries, Entry entry) {
    String name = entries.keyChoices().isEmpty() ? entry.key() : entries.labelOf(entry.key());
    Query rest = entries.kind() == SettingGroup.Kind.LIST ? this : after(entry.key() + " " + name);
    return entry.content().children().anyMatch(rest::finds);
  }

  /** Returns the positions of the characters of a text that belong to one of the words. */
  BitSet matchesIn(String text) {
    var found = new StringBuilder();
    var origins = new ArrayList<Integer>(); // Folding may drop a character, or make several of one.
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      found.append(folded(Character.toString(text.codePointAt(i))));
      while (origins.size() < found.length()) {
        origins.add(i);
      }
    }
    origins.add(text.length());
    var matches = new BitSet();
    for (String word : words) {
      for (int at = found.indexOf(word); at >= 0; at = found.indexOf(word, at + 1)) {
        matches.set(origins.get(at), origins.get(at + word.length()));
      }
    }
    return matches;
  }

  /** Drops case and accents. */
  private static String folded(String text) {
    String bare = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
    return bare.toLowerCase(Locale.ROOT);
  }
}
