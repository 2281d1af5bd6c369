package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an accessor a section: {@code [Network]} in an INI file, a subkey in the registry.
 *
 * <p>The accessor returns an interface of further settings, a {@code Map<String, T>} for a section
 * with free keys, or a {@code Map<String, SomeInterface>} for a repeated section such as {@code
 * [server.alpha]}. On an interface, the annotation applies to every accessor that returns it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Section {
  /**
   * The stored name.
   *
   * @return the name; if empty, that of the interface's annotation, else that of the accessor
   */
  String value() default "";

  /**
   * Earlier names. They are still read, with a warning, and each setting moves to the current name
   * when it is next written.
   *
   * @return the former names
   */
  String[] formerly() default {};
}
