package dev.inlay;

/** Where a value comes from, strongest first. The first layer that has a value answers. */
public enum Layer {
  /** An administrator's policy. It locks the setting. */
  MANDATED,
  /** A system property or an environment variable. It locks the setting. */
  OVERRIDE,
  /** The user's choice, and the only layer that is written. */
  USER,
  /** An administrator's suggestion, which the user may change. */
  ADMIN_DEFAULT,
  /** The {@code @Default} of the interface, or the empty value of a type that has one. */
  APPLICATION_DEFAULT
}
