package dev.inlay.internal.ini.read;

import dev.inlay.StoreEntry;
import dev.inlay.StoreValue.Form;
import dev.inlay.internal.ini.dialect.RawValue;
import dev.inlay.internal.reference.ReferringEntry;
import org.jspecify.annotations.Nullable;

/** An entry whose value may have references, or escapes of their sign. Immutable. */
final class InterpolatedEntry extends IndexedEntry implements ReferringEntry {
  /** The section in which references are looked up. */
  private final String scope;

  private final @Nullable Follower follower;

  private InterpolatedEntry(SectionPart part, int row, String scope, @Nullable Follower follower) {
    super(part, row);
    this.scope = scope;
    this.follower = follower;
  }

  /** Returns the entry for a row of a document whose dialect interpolates. */
  static StoreEntry of(SectionPart part, int row) {
    return Interpolation.mayChange(part.index.value(row), part.index.dialect)
        ? new InterpolatedEntry(part, row, part.name, null)
        : new IndexedEntry(part, row);
  }

  @Override
  public StoreEntry followedBy(Follower other) {
    return new InterpolatedEntry(part, row, scope, other);
  }

  @Override
  public StoreEntry inheritedBy(String section) {
    return part.index.firstPart(section) != null
        ? new InterpolatedEntry(part, row, section, follower)
        : this;
  }

  @Override
  String resolve(RawValue value, Form form) {
    return new Interpolation(new IndexedOutline(part.index), location(), form, follower)
        .expand(scope, key(), value);
  }
}
