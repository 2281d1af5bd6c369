package dev.inlay.internal.store.file;

import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.internal.file.SafeFiles;
import dev.inlay.internal.properties.PropertiesEditor;
import dev.inlay.internal.properties.PropertiesFile;
import java.nio.file.Path;
import java.util.List;

/** One .properties file, of which an update changes only the bytes that it must. */
public final class PropertiesFileStore extends FileStore<PropertiesFile> {
  private PropertiesFileStore(Path file) {
    super(file, SafeFiles.DEFAULT_LIMIT, false);
  }

  public static Store of(Path file) {
    return new PropertiesFileStore(file);
  }

  @Override
  protected PropertiesFile parse(byte[] bytes) {
    return PropertiesFile.parse(bytes, location());
  }

  @Override
  protected StoreContents contents(PropertiesFile document) {
    return document.contents();
  }

  @Override
  protected Edited<PropertiesFile> apply(PropertiesFile document, List<StoreChange> changes) {
    PropertiesFile changed = PropertiesEditor.apply(document, changes);
    return new Edited<>(changed.toBytes(), changed);
  }
}
