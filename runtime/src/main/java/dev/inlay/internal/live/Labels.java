package dev.inlay.internal.live;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.convert.BadValueException;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.schema.ShownAs;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts names into words for people. */
final class Labels {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[\\s._-]+|(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");

  private Labels() {}

  /** Returns the declared label of a member, or else the last part of its name in words. */
  static String of(Address address) {
    if (!address.isEntry()) {
      ShownAs declared = address.member().shownAs();
      return declared == null || declared.label().isEmpty() ? of(address.key()) : declared.label();
    }
    Declaration container = address.parent().member();
    return container.hasNamedEntries()
        ? ofKey(container, address.key())
        : (of(address.parent()) + " " + address.key()).strip();
  }

  /** Returns the label of an entry's key. A free key is the user's own, and stays as it is. */
  static String ofKey(Declaration container, String key) {
    ValueType<Object> keyType = container.keyType();
    return keyType == null ? key : ofChoice(container, keyType, key);
  }

  /** Returns the label that a member declares for a choice of a type, or else that in words. */
  static String ofChoice(Declaration member, ValueType<Object> type, String choice) {
    Object value;
    try {
      value = type.parse(choice);
    } catch (BadValueException noChoice) {
      return of(choice);
    }
    if (value instanceof Optional<?> optional && optional.isPresent()) {
      value = optional.get();
    }
    if (value instanceof Collection<?> items && items.size() == 1) {
      value = items.iterator().next();
    }
    return requireNonNullElse(member.labelOf(value), of(choice));
  }

  /** Turns {@code fontSize} into "Font size", and {@code baseURL} into "Base URL". */
  static String of(String name) {
    List<String> words = BETWEEN_WORDS.splitAsStream(name).filter(word -> !word.isEmpty()).toList();
    boolean isShouted = isCapitals(name) && words.size() > 1;
    String label =
        words.stream()
            .map(
                word ->
                    !isShouted && word.length() > 1 && isCapitals(word)
                        ? word
                        : word.toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(" "));
    if (label.isEmpty()) {
      return name;
    }
    int first = label.codePointAt(0);
    return Character.toString(Character.toTitleCase(first))
        + label.substring(Character.charCount(first));
  }

  private static boolean isCapitals(String text) {
    return text.equals(text.toUpperCase(Locale.ROOT));
  }
}
