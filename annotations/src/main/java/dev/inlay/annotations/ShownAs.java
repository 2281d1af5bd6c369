package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says how a setting or a section is shown to people: in a preferences window, by the command's
 * {@code explain}, and in the administrator's kit. It changes nothing that is stored, and nothing
 * that a getter returns.
 *
 * <pre>
 * &#64;ShownAs(label = "Line ending", page = "Editor/Saving")
 * Eol eol();
 *
 * &#64;ShownAs(enabledBy = "useProxy", needsRestart = true)
 * Optional&lt;String&gt; proxyHost();
 *
 * enum Eol {
 *   &#64;ShownAs(label = "Unix (LF)") LF,
 *   &#64;ShownAs(label = "Windows (CR LF)") CRLF
 * }
 * </pre>
 *
 * <p>On a section, every element but the label also holds for all that is in the section.
 *
 * <p>On an interface, the annotation applies to every section that returns the interface. An
 * element that the section's getter writes out wins, even as {@code page = ""} or {@code hidden =
 * false}. Where another interface extends the annotated one, every element but the label holds for
 * the getters that it inherits.
 *
 * <p>On an enum's constant, only {@link #label} is allowed.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE, ElementType.FIELD})
public @interface ShownAs {
  /**
   * The title of a setting, a section or a choice.
   *
   * @return plain text; if empty, the name in words, such as "Font size" for {@code fontSize}
   */
  String label() default "";

  /**
   * The page of the preferences window, with a slash between a page and one below it: {@code
   * "Editor/Saving"}. Pages need not follow the sections. A map, a repeated section, a list of
   * sections or an optional section is shown in one piece, so it may have a page, but the settings
   * inside it may not.
   *
   * @return the titles of the pages; if empty, the page of the enclosing section
   */
  String page() default "";

  /**
   * A {@code boolean} getter of the same interface. While it is false, this setting or section does
   * not matter, and a window disables its controls. The value is kept, and can still be read and
   * set.
   *
   * <p>On an interface, it names one of that interface's own getters, which then enables the
   * others.
   *
   * @return the name of the getter, such as {@code "useProxy"}; if empty, none
   */
  String enabledBy() default "";

  /**
   * Whether this is state that the program keeps, such as a window's size, and not a preference. It
   * then appears in no window and in no policy template. It is no secret: it is stored, listed and
   * explained like any other setting, and policy can still set it.
   *
   * @return true to leave it out of windows and policy templates
   */
  boolean hidden() default false;

  /**
   * Whether the program heeds a change only when it next starts. The user is told so. The getter
   * still returns the new value at once.
   *
   * @return true if a change needs a restart
   */
  boolean needsRestart() default false;
}
