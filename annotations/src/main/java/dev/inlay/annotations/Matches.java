package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A pattern for the text of a setting, or of each item of an {@code Optional}, a collection or a
 * map. It holds for values that are read and for those that are set.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Matches {
  /**
   * The pattern, which the whole text must match.
   *
   * @return a {@link java.util.regex.Pattern regular expression}
   */
  String value();
}
