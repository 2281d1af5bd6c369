package dev.inlay.convert;

import dev.inlay.StoreValue.Form;
import dev.inlay.internal.scalar.SameStyle;
import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An enum constant, which is read in any case, and with or without {@code -} and {@code _}. */
sealed class EnumType<T> extends ValueType<T> permits ExactEnumType {
  private static final int MOST_LISTED = 30;

  final List<T> values;
  final List<String> names;

  EnumType(Class<?> type, List<T> values, List<String> names) {
    super(type, Form.WORD, "a constant of an enum that has none");
    this.values = List.copyOf(values);
    this.names = List.copyOf(names);
  }

  static <T> ValueType<T> of(Class<?> type, List<T> values, List<String> names) {
    return new EnumType<>(type, values, names);
  }

  /** Lists the constants only when a message needs them, since that is slow for a large enum. */
  @Override
  String noun() {
    return oneOf(names);
  }

  @Override
  String nounWithin(String min, String max) {
    int first = min.isEmpty() ? 0 : values.indexOf(parse(min));
    int last = max.isEmpty() ? values.size() - 1 : values.indexOf(parse(max));
    return oneOf(names.subList(first, last + 1));
  }

  private String oneOf(List<String> choices) {
    if (choices.isEmpty()) {
      return super.noun();
    }
    int listed = Math.min(choices.size(), MOST_LISTED);
    var descriptions = new ArrayList<String>();
    for (String name : choices.subList(0, listed)) {
      descriptions.add(description(name));
    }
    String rest = listed < choices.size() ? " and " + (choices.size() - listed) + " more" : "";
    return "one of " + String.join(", ", descriptions) + rest;
  }

  /** Returns what a message calls a constant. */
  String description(String name) {
    return spelling(name);
  }

  @Override
  public List<String> choices() {
    var spellings = new ArrayList<String>();
    for (String name : names) {
      spellings.add(spelling(name));
    }
    return List.copyOf(spellings);
  }

  @Override
  boolean inOrder(T low, T high) {
    return values.indexOf(low) <= values.indexOf(high);
  }

  @Override
  public String format(T value) {
    int index = values.indexOf(value);
    if (index < 0) {
      throw Refusals.badText(this, value.toString(), null);
    }
    return spelling(names.get(index));
  }

  @Override
  String formatLike(T value, String oldText) {
    if (matches(oldText).isEmpty()) {
      return format(value);
    }
    return names.contains(oldText)
        ? names.get(values.indexOf(value))
        : SameStyle.wordsLike(format(value), oldText);
  }

  @Override
  T decode(String text) {
    List<String> matches = matches(text);
    if (matches.isEmpty()) {
      Optional<String> nearest = Names.nearest(text, names);
      throw nearest.isEmpty()
          ? new IllegalArgumentException()
          : new IllegalArgumentException("did you mean " + description(nearest.get()) + "?");
    }
    return values.get(names.indexOf(matches.size() == 1 ? matches.get(0) : closest(text, matches)));
  }

  /** Chooses among names that differ only in case or underscores. */
  private static String closest(String text, List<String> matches) {
    String underscored = text.replace('-', '_');
    if (matches.contains(underscored)) {
      return underscored;
    }
    var sameButForCase = new ArrayList<String>();
    for (String name : matches) {
      if (Names.fold(name).equals(Names.fold(underscored))) {
        sameButForCase.add(name);
      }
    }
    if (sameButForCase.size() != 1) {
      throw new IllegalArgumentException("it could be " + String.join(" or ", matches));
    }
    return sameButForCase.get(0);
  }

  private List<String> matches(String text) {
    String sought = Names.normalize(text);
    var matches = new ArrayList<String>();
    for (String name : names) {
      if (Names.normalize(name).equals(sought)) {
        matches.add(name);
      }
    }
    return matches;
  }

  /** Returns {@code high-contrast} for {@code HIGH_CONTRAST}, unless that would be ambiguous. */
  String spelling(String name) {
    String plain = Names.fold(name).replace('_', '-');
    boolean fits =
        name.equals(name.toUpperCase(Locale.ROOT))
            && !plain.startsWith("-")
            && matches(plain).equals(List.of(name));
    return fits ? plain : name;
  }
}
