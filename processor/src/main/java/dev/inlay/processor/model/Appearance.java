package dev.inlay.processor.model;

/**
 * What {@code @ShownAs} says of one member, without what the member inherits from the sections
 * around it. A text that is not given is empty.
 *
 * @param enabledBy the name of a getter of the same interface, which {@link ShapeModel#switchOf}
 *     finds
 */
public record Appearance(
    String label, String page, String enabledBy, boolean isHidden, boolean needsRestart) {
  public static final Appearance PLAIN = new Appearance("", "", "", false, false);
}
