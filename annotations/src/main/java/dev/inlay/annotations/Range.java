package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Inclusive bounds for a comparable setting, or for each item of an {@code Optional}, a collection
 * or a map. They hold for values that are read and for those that are set.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Range {
  /**
   * The least value.
   *
   * @return text in the setting's own type, or empty for no lower bound
   */
  String min() default "";

  /**
   * The greatest value.
   *
   * @return text in the setting's own type, or empty for no upper bound
   */
  String max() default "";
}
