package dev.inlay.internal.store.registry;

import dev.inlay.ConfigException;
import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.internal.file.SafeFiles;
import dev.inlay.internal.store.file.FileStore;
import dev.inlay.registry.RegFile;
import dev.inlay.registry.RegistryPath;
import dev.inlay.registry.RegistryValue;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** One key of a .reg file and everything below it. The rest of the file is kept. */
public final class RegFileStore extends FileStore<RegFile> {
  private final RegistrySections sections;

  private RegFileStore(Path file, RegistryPath root) {
    super(file, SafeFiles.DEFAULT_LIMIT, false);
    this.sections = new RegistrySections(file.toString(), root, "");
  }

  public static Store of(Path file, String rootKey) {
    return new RegFileStore(file, RegistryPath.of(rootKey));
  }

  @Override
  protected RegFile parse(byte[] bytes) {
    return RegFile.parse(bytes, location());
  }

  @Override
  protected StoreContents contents(RegFile document) {
    return sections.read(new FileTree(document)).withProblems(document.problems());
  }

  @Override
  protected Edited<RegFile> apply(RegFile document, List<StoreChange> changes) {
    sections.plan(changes).accept(new FileTree(document));
    byte[] bytes = document.toBytes();
    RegFile changed = parse(bytes); // Its lines have moved.
    for (StoreChange change : changes) {
      if (change instanceof StoreChange.Put put) {
        // This throws for a value that has landed within a merge conflict.
        var unused = changed.get(sections.keyOf(put.section()), put.key());
      }
    }
    return new Edited<>(bytes, changed);
  }

  /** The probe is a name, since even an 8-bit file can hold any value in hexadecimal. */
  @Override
  protected StoreChange unicodeProbe() {
    return new StoreChange.AddSection("\uFFFD");
  }

  private record FileTree(RegFile document) implements RegistryTree {
    @Override
    public Optional<Listing> list(RegistryPath key, String section) {
      if (!document.contains(key)) {
        return Optional.empty();
      }
      List<StoreEntry> entries =
          document.valueNames(key).stream().map(name -> entry(key, section, name)).toList();
      return Optional.of(new Listing(entries, document.subkeyNames(key)));
    }

    private StoreEntry entry(RegistryPath key, String section, String name) {
      String location = document.locationOf(key, name);
      try {
        return new RegistryEntry(section, name, document.get(key, name).orElseThrow(), location);
      } catch (ConfigException e) {
        return new MalformedEntry(section, name, location, e.problems().get(0).message());
      }
    }

    @Override
    public void create(RegistryPath key) {
      if (!document.contains(key)) {
        document.create(key);
      }
    }

    @Override
    public void set(RegistryPath key, String name, RegistryValue value) {
      document.set(key, name, value);
    }

    @Override
    public void remove(RegistryPath key, String name) {
      document.remove(key, name);
    }

    @Override
    public void delete(RegistryPath key) {
      document.deleteTree(key);
    }
  }

  /** It stays an entry, so that a mistyped policy still locks its setting. */
  private record MalformedEntry(String section, String key, String location, String cause)
      implements StoreEntry {
    @Override
    public StoreValue value(StoreValue.Form form) {
      throw new ConfigException(location, cause);
    }
  }
}
