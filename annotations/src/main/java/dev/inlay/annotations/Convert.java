package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Reads and writes a setting through a {@code dev.inlay.Converter} of your own. The converter is
 * for the setting's type, or for the items of its {@code Optional}, collection or map.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Convert {
  /**
   * The converter, which generated code constructs directly.
   *
   * @return a class with an accessible constructor that takes no arguments
   */
  Class<?> value();

  /**
   * Whether the converter also gets a blank such as {@code key =}, as the empty text. A list that
   * is converted whole can then be empty. Otherwise a blank leaves the setting to the next layer,
   * and a value whose text is blank is refused.
   *
   * @return true if a blank is one of the converter's values
   */
  boolean takesBlank() default false;
}
