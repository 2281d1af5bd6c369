package dev.inlay;

/** A write was refused because policy or an override decides the setting. Nothing has changed. */
public final class SettingLockedException extends ConfigException {
  private static final long serialVersionUID = 1L;

  /** The layer of the lock. */
  private final Layer layer;

  /** The place of the lock. */
  private final String location;

  /**
   * Reports a refused write.
   *
   * @param name the setting or entry
   * @param origin what locks it
   */
  public SettingLockedException(String name, Origin origin) {
    super(
        origin.location(),
        name
            + ": cannot be changed, because it is locked by "
            + (origin.layer() == Layer.MANDATED ? "mandated policy" : "an override"));
    this.layer = origin.layer();
    this.location = origin.location();
  }

  /**
   * Returns what locks the setting.
   *
   * @return the layer and place of the lock
   */
  public Origin origin() {
    return new Origin(layer, location);
  }
}
