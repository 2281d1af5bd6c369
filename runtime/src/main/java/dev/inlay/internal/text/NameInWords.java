package dev.inlay.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes a label of a name, for editors and for the texts that the processor gives translators. */
public final class NameInWords {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[\\s._-]+|(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");

  private NameInWords() {}

  /** Turns {@code fontSize} into "Font size", and {@code baseURL} into "Base URL". */
  public static String of(String name) {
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

  /** Turns the name of an enum's constant, such as {@code DARK}, into "Dark". */
  public static String ofConstant(String name) {
    return of(isCapitals(name) ? name.toLowerCase(Locale.ROOT) : name);
  }

  private static boolean isCapitals(String text) {
    return text.equals(text.toUpperCase(Locale.ROOT));
  }
}
