package dev.inlay.adoption;

import java.awt.Color;
import java.io.File;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makers of random values. */
final class Values {
  /** Each means something in some format, and is mere text to the old classes. */
  private static final List<String> PIECES =
      List.of(
          "a", "Zoë", "日本", "42", " ", " ", "=", ": ", ", ", ";", " # ", "\\", "\\t", "\"", "'",
          "[", "]", "%", "$", "!");

  private static final List<String> FOLDERS =
      List.of("C:\\temp\\", "C:\\users\\Zoë\\", "\\\\nas\\new share\\", "/srv/a,b/", "/opt/c#/");

  private Values() {}

  static Function<Random, Boolean> truth() {
    return Random::nextBoolean;
  }

  static Function<Random, Integer> between(int least, int most) {
    return random -> random.nextInt(least, most + 1);
  }

  static Function<Random, Color> color() {
    return random -> new Color(random.nextInt(), true);
  }

  static <T> Function<Random, T> oneOf(T[] choices) {
    return random -> choices[random.nextInt(choices.length)];
  }

  static Function<Random, String> word() {
    return random -> "w" + Integer.toString(random.nextInt(100_000), 36);
  }

  /** Returns text of one line that is not blank, and has no space at either end. */
  static Function<Random, String> text() {
    Function<Random, List<String>> pieces = listOf(oneOf(PIECES.toArray(String[]::new)), 6);
    return random -> {
      String text = String.join("", pieces.apply(random)).strip();
      return text.isEmpty() ? "x" : text;
    };
  }

  static Function<Random, File> file() {
    return random ->
        new File(oneOf(FOLDERS.toArray(String[]::new)).apply(random) + word().apply(random));
  }

  /** Returns lists of which about one in four is empty. */
  static <T> Function<Random, List<T>> listOf(Function<Random, T> items, int longest) {
    return random -> {
      int size = random.nextInt(4) == 0 ? 0 : random.nextInt(1, longest + 1);
      return Stream.generate(() -> items.apply(random)).limit(size).toList();
    };
  }
}
