package dev.inlay;

/**
 * Where a value was found.
 *
 * @param layer the layer that answered
 * @param location a {@code file:line}, a registry path, a variable or the like, for people to read
 */
public record Origin(Layer layer, String location) {
  /** Returns the layer in words and the place, such as {@code mandated (policy.ini:3)}. */
  @Override
  public String toString() {
    String words =
        switch (layer) {
          case MANDATED -> "mandated";
          case OVERRIDE -> "override";
          case USER -> "user";
          case ADMIN_DEFAULT -> "administrator's default";
          case APPLICATION_DEFAULT -> "application default";
        };
    return words + " (" + location + ")";
  }
}
