package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an accessor a section: {@code [Network]} in an INI file, a subkey in the registry.
 *
 * <p>The accessor returns an interface of further settings, or an {@code Optional} or a {@code
 * List} of one. Or it returns a {@code Map} whose keys are strings or an enum's constants: of
 * values for a section with free keys, and of an interface for a repeated section such as {@code
 * [server.alpha]}. On an interface, the annotation applies to every accessor that returns it, and
 * not to an interface that extends it.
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

  /**
   * Whether the entries of a repeated section stand directly under the enclosing section, with no
   * name between: {@code [work]} and {@code [home]} at the root. Each section there that nothing
   * else declares is then an entry. An interface may have one such accessor.
   *
   * @return true for a repeated section without a name of its own
   */
  boolean inline() default false;

  /**
   * The setting that tells the items of a list apart, such as {@code "name"}. When another program
   * changes the list, a write then finds its item by that value alone, and a handle stays with its
   * item wherever that moves. No two items may get the same value.
   *
   * <p>It must be a required setting with a single value, declared directly in the items'
   * interface. On an interface, the identity applies to every list of that interface.
   *
   * @return the setting's key or the name of its getter; if empty, items are recognised by all
   *     their values
   */
  String identity() default "";
}
