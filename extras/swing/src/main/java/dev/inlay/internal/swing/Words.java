package dev.inlay.internal.swing;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Origin;
import dev.inlay.Problem;
import dev.inlay.SettingLockedException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives each text from the application's bundle if that has it, and else in English. */
public final class Words {
  public static final Words ENGLISH = new Words(null);

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

  private final @Nullable ResourceBundle bundle;

  public Words(@Nullable ResourceBundle bundle) {
    this.bundle = bundle;
  }

  /** Returns true if the application has its own text for a word. */
  public boolean has(Word word) {
    return bundle != null && bundle.containsKey(word.key());
  }

  /** Returns the language of the bundle if it names one, and else the user's. */
  public Locale language() {
    Locale language = bundle == null ? null : bundle.getLocale();
    return language == null || language.getLanguage().isEmpty()
        ? Locale.getDefault(Locale.Category.DISPLAY)
        : language;
  }

  public String of(Word word) {
    return of(word.key(), word.english());
  }

  /** Fills in {@code {0}} and so on. {@code MessageFormat} would swallow apostrophes. */
  public String of(Word word, String... arguments) {
    return PLACEHOLDER
        .matcher(of(word))
        .replaceAll(
            found -> {
              int index = Integer.parseInt(found.group(1));
              return Matcher.quoteReplacement(
                  index < arguments.length ? arguments[index] : found.group());
            });
  }

  public String of(String key, String otherwise) {
    return bundle != null && bundle.containsKey(key) ? bundle.getString(key) : otherwise;
  }

  /** Says why a setting is locked. */
  public String of(Origin lock) {
    return lock.layer() == Layer.MANDATED ? of(Word.MANAGED) : of(Word.SET_BY, lock.location());
  }

  /** Words a choice of the setting at a path, or a key of the group there. */
  public String ofChoice(String path, String choice, String otherwise) {
    return choice.isEmpty() ? of(Word.NONE) : of(path + ".choice." + choice, otherwise);
  }

  /** Returns the title of the page that has a declared path, such as {@code Editor/Saving}. */
  public String ofPage(String path, String otherwise) {
    return of("page." + path, otherwise);
  }

  /** Says why a write was refused, for a place where the name of its subject is plain to see. */
  public String cause(ConfigException refusal, String subject) {
    return refusal instanceof SettingLockedException locked
        ? of(Word.LOCKED, of(locked.origin()))
        : cause(refusal.problems().get(0), subject);
  }

  /** Says why a store could not be written, if the bundle has words for the cause. */
  public Optional<String> ofFailedSave(ConfigException failure) {
    if (!has(Word.CANNOT_SAVE) || !(failure.getCause() instanceof IOException cause)) {
      return Optional.empty();
    }
    String place = failure.problems().get(0).location();
    // The operating system gives its reason in the user's language.
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return Optional.of(
        cause instanceof AccessDeniedException
            ? of(Word.NO_PERMISSION, place)
            : of(Word.CANNOT_SAVE, place, reason != null ? reason : cause.toString()));
  }

  /** Returns a problem's message for a place where the name of its subject is plain to see. */
  public static String cause(Problem problem, String subject) {
    String message = problem.message();
    return isAbout(problem, subject)
        ? capitalized(message.substring(subject.length() + 2))
        : message;
  }

  public static boolean isAbout(Problem problem, String subject) {
    return problem.message().regionMatches(true, 0, subject + ": ", 0, subject.length() + 2);
  }

  private static String capitalized(String text) {
    return text.isEmpty() ? text : Character.toTitleCase(text.charAt(0)) + text.substring(1);
  }
}
