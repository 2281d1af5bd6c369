package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the key of a setting. Keys match regardless of case, {@code -}, {@code _} and spaces. In a
 * file of git, GLib, systemd or MySQL, a spelling that the program would not take for the name
 * given here draws a warning.
 *
 * <p>Written on a {@code default} method, it makes that method a setting whose application default
 * is the body. The body may call other getters, and follows them when they change.
 *
 * <pre>{@code
 * @Key default int workers() { return Runtime.getRuntime().availableProcessors(); }
 * }</pre>
 */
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
   * Earlier names in the same section. They are still read, with a warning, and replaced when the
   * setting is next written.
   *
   * @return the former names
   */
  String[] formerly() default {};

  /**
   * Earlier places in other sections. They are read and replaced as former names are.
   *
   * @return full names from the root, such as {@code General.lang}
   */
  String[] movedFrom() default {};

  /**
   * Further environment variables that set it. They count wherever the layers have {@code
   * Stores.environment}, whatever its prefix, just after the setting's own variable and in the
   * order given. For a secret, each may also name a file if {@code _FILE} is added to it. A setting
   * of a repeated section or of a list of sections cannot have any.
   *
   * @return names in full and in their exact case, such as {@code DATABASE_URL}
   */
  String[] variable() default {};
}
