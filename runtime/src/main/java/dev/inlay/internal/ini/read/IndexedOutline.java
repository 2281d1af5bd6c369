package dev.inlay.internal.ini.read;

import dev.inlay.internal.ini.dialect.RawValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Look-ups by name in a document as it was read. A store's plain read needs none. */
public final class IndexedOutline extends Outline {
  public final Index index;

  /** The last section that was found, since callers mostly stay in one for a while. */
  private @Nullable SectionPart recent;

  public IndexedOutline(Index index) {
    super(index.file);
    this.index = index;
  }

  @Override
  public List<String> sections() {
    var sections = new ArrayList<String>();
    for (SectionPart part : index.parts) {
      if (part.occurrence == 0) {
        sections.add(part.name);
      }
    }
    return sections;
  }

  @Override
  public boolean hasSection(String section) {
    return firstPart(section) != null;
  }

  @Override
  public List<String> keys(String section) {
    SectionPart part = firstPart(section);
    return part == null ? List.of() : part.keys().names();
  }

  @Override
  public List<RawValue> occurrences(String section, String key) {
    var values = new ArrayList<RawValue>();
    SectionPart part = firstPart(section);
    for (int row : part == null ? new int[0] : part.keys().rowsOf(key)) {
      values.add(index.value(row));
    }
    return values;
  }

  @Override
  public @Nullable RawValue winner(String section, String key) {
    SectionPart part = firstPart(section);
    int row = part == null ? -1 : part.keys().winnerOf(key);
    return row < 0 ? null : index.value(row);
  }

  private @Nullable SectionPart firstPart(String section) {
    if (recent == null || !recent.name.equals(section)) {
      recent = index.firstPart(section);
    }
    return recent;
  }
}
