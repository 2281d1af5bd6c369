package dev.inlay.picocli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Prepares the arguments of {@code set}, so that each of its values may follow a {@code --}.
 *
 * <p>To picocli, {@code --} ends the options for good, and cannot stand among an option's
 * parameters. Here it protects the words up to the next {@code --and NAME VALUE}, as in {@code set
 * a -- -x --and b -- -y}. So picocli never sees it, and gets the protected words with a mark in
 * front, which keeps them from looking like options.
 */
final class SetArguments implements IParameterPreprocessor {
  static final String AND = "--and";

  /** No operating system passes this character in an argument. */
  private static final String MARK = "\0--";

  /** Returns a parsed word without its mark. */
  static String plain(String word) {
    return word.startsWith(MARK) ? word.substring(MARK.length()) : word;
  }

  /**
   * Returns a value as it was typed, though the application may let picocli replace {@code @name}
   * with the word in that file.
   *
   * @param pair 0 for the first name and value, 1 for those of the first {@code --and}, and so on
   */
  static String asTyped(CommandSpec command, int pair, String name, String parsed) {
    var typed = new ArrayList<>(command.root().commandLine().getParseResult().originalArgs());
    typed.removeIf(word -> word.equals("--") || ItemChange.isOptionName(word));
    var pairs = new ArrayList<List<String>>(List.of(typed));
    for (int at = typed.indexOf(AND); at >= 0; at = typed.indexOf(AND)) {
      List<String> words = typed.subList(at, Math.min(at + 3, typed.size()));
      pairs.add(List.copyOf(words));
      words.clear();
    }
    List<String> words = pair < pairs.size() ? pairs.get(pair) : List.of();
    for (int at = words.size() - 1; at > 0; at--) {
      if (words.get(at - 1).equals(name) && words.get(at).startsWith("@")) {
        return words.get(at);
      }
    }
    return plain(parsed);
  }

  @Override
  public boolean preprocess(
      Stack<String> args, CommandSpec command, @Nullable ArgSpec arg, Map<String, Object> info) {
    ItemChange.addOptionsTo(command);
    var words = new ArrayList<>(args);
    Collections.reverse(words);
    markProtected(words, command);
    Collections.reverse(words);
    args.clear();
    args.addAll(words);
    return new HelpOption().preprocess(args, command, arg, info);
  }

  private static void markProtected(List<String> words, CommandSpec command) {
    String delimiter = command.parser().endOfOptionsDelimiter();
    for (int at = words.indexOf(delimiter); at >= 0; at = words.indexOf(delimiter)) {
      if (at > 0 && needsValue(command.optionsMap().get(words.get(at - 1)))) {
        return; // Picocli refuses this, and a mark must not reach the application's option.
      }
      words.remove(at);
      for (int i = at; i < words.size() && (i == at || !beginsPair(words, i)); i++) {
        words.set(i, MARK + words.get(i));
      }
    }
  }

  private static boolean needsValue(@Nullable OptionSpec option) {
    return option != null && option.arity().max() > 0 && !option.longestName().equals(AND);
  }

  private static boolean beginsPair(List<String> words, int at) {
    return words.get(at).equals(AND) && at + 2 < words.size();
  }
}
