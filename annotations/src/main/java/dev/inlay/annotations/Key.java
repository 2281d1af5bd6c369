package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names the key of a setting. Keys match regardless of case, {@code -}, {@code _} and spaces. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Key {
  /**
   * The stored name.
   *
   * @return the name; if empty, that of the accessor
   */
  String value() default "";

  /**
   * Earlier names. They are still read, with a warning, and replaced when the setting is next
   * written.
   *
   * @return the former names
   */
  String[] formerly() default {};
}
