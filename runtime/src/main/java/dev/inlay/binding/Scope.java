package dev.inlay.binding;

/** One section of a live configuration, of an edit or of a snapshot. */
public final class Scope {
  final View view;
  final Address address;

  Scope(View view, Address address) {
    this.view = view;
    this.address = address;
  }

  /**
   * Returns a section within this one.
   *
   * @param index the member's index in its {@link Shape}
   * @return its scope
   */
  public Scope section(int index) {
    return new Scope(view, address.child(index));
  }
}
