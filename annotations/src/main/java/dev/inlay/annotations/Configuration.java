package dev.inlay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface whose accessors are settings. For {@code QuillConfig} the processor generates
 * {@code InlayQuillConfig} in the same package, with a getter, a setter and a handle for each.
 *
 * <pre>{@code
 * @Configuration(name = "quill", registry = "Acme\\Quill")
 * public interface QuillConfig {
 *   @Default("light") Theme theme();
 *
 *   @Section("Network") Network network();
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Configuration {
  /**
   * Names the standard files and the prefix of environment variables and system properties. Without
   * it there is no {@code open()}, no {@code standardLayers()} and no administrator's kit.
   *
   * @return the application's name, such as {@code quill}
   */
  String name() default "";

  /**
   * Makes the registry the standard place on Windows. It needs {@code jna-platform}.
   *
   * @return the path below {@code Software}, such as {@code Acme\Quill}
   */
  String registry() default "";
}
