package dev.inlay.internal.swing.draft;

import dev.inlay.Origin;
import dev.inlay.SettingGroup;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The draft of an entry of a map, a repeated section or a list, or of an optional section. */
public final class Entry {
  /** For a map, a section of one field. */
  private final Section content;

  private String key;

  /** What the entry was when it was last read, or null if it is not stored. */
  @Nullable StoredEntry stored;

  @Nullable String refusal;

  Entry(Section content, String key) {
    this.content = content;
    this.key = key;
  }

  public Section content() {
    return content;
  }

  /** Returns the value of a map's entry. */
  public Field value() {
    return content.fields().get(0);
  }

  public String key() {
    return key;
  }

  public void rename(String newKey) {
    key = newKey;
    refusal = null;
  }

  public boolean isNew() {
    return stored == null;
  }

  /** Returns what keeps the entry from being removed. */
  public Optional<Origin> lock() {
    return stored == null ? Optional.empty() : stored.lock();
  }

  /** Returns why the entry itself is refused, as for its name. */
  public Optional<String> refusal() {
    return Optional.ofNullable(refusal).filter(cause -> isModified());
  }

  public Stream<String> refusals() {
    return Stream.concat(refusal().stream(), content.refusals());
  }

  boolean isRenamed() {
    return stored != null && !stored.key().equals(key);
  }

  boolean isModified() {
    return isNew() || isRenamed() || content.isModified();
  }

  /** Returns the stored position. New entries come last. */
  int position() {
    return stored == null ? Integer.MAX_VALUE : stored.position();
  }

  void follow(StoredEntry live) {
    if (!isRenamed() || live.lock().isPresent()) {
      key = live.key();
    }
    stored = live;
    if (live.group() != null) {
      content.follow(live.group());
    } else if (live.setting() != null) {
      value().follow(live.setting());
    }
  }

  /** Returns its name and all that it holds, by which to notice any later change. */
  Stream<String> texts() {
    return Stream.concat(Stream.of(key), textsOf(content));
  }

  private static Stream<String> textsOf(Draft draft) {
    if (draft instanceof Section section) {
      return section.children().flatMap(Entry::textsOf);
    }
    return draft instanceof Field field
        ? Stream.of(field.text())
        : ((Entries) draft).texts().stream();
  }

  /** Returns true if the user has stored a value in it that has no control. */
  boolean hasUnshownValue() {
    return content.allFields().anyMatch(field -> !field.isShown() && field.isUsers());
  }

  /** Plans to remove the user's values, given the entry as it would be without them. */
  void restore(StoredEntry target) {
    if (target.group() != null) {
      content.restore(target.group(), all -> true);
    } else if (target.setting() != null) {
      value().restore(target.setting());
    }
  }

  void detach(SettingGroup template) {
    stored = null;
    content.detach(template);
  }

  void revert() {
    rename(stored == null ? key : stored.key());
    content.revert();
  }
}
