package dev.inlay.internal.store.file;

import dev.inlay.ConfigException;
import dev.inlay.internal.file.SafeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** A fingerprint of some files, which changes when they do. A missing file has no stamp. */
record FileStamps(Map<Path, Stamp> stamps) {
  static final FileStamps NONE = new FileStamps(Map.of());

  /**
   * The checksum shows an edit that kept the size and the time, and the time shows one that was
   * undone before anybody looked.
   *
   * @param version the file's identity and time, or why it cannot be read
   */
  record Stamp(long size, List<?> version, long checksum) {
    static Stamp unreadable(Exception cause) {
      return new Stamp(0, List.of(cause.toString()), 0);
    }
  }

  /** Stamps the files, without reading those whose attributes are as {@code trusted} has them. */
  static FileStamps of(List<Path> files, FileStamps trusted) {
    var stamps = new HashMap<Path, Stamp>();
    for (Path file : files) {
      try {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        // Reading a pipe would take its contents away.
        if (attributes.isDirectory() || SafeFiles.isPlainFile(file, attributes)) {
          stamps.put(file, stamp(file, attributes, trusted.stamps.get(file)));
        }
      } catch (NoSuchFileException e) {
        // It has no stamp.
      } catch (IOException | ConfigException e) {
        stamps.put(file, Stamp.unreadable(e));
      }
    }
    return new FileStamps(stamps);
  }

  static FileStamps unlisted(Path folder, ConfigException cause) {
    return new FileStamps(Map.of(folder, Stamp.unreadable(cause)));
  }

  private static Stamp stamp(Path file, BasicFileAttributes attributes, @Nullable Stamp trusted) {
    long size = attributes.size();
    List<?> version = Arrays.asList(attributes.fileKey(), attributes.lastModifiedTime());
    if (trusted != null && trusted.size == size && trusted.version.equals(version)) {
      return trusted;
    }
    // A huge file goes by its time alone.
    byte[] bytes =
        size > SafeFiles.DEFAULT_LIMIT ? null : SafeFiles.read(file, SafeFiles.DEFAULT_LIMIT);
    var checksum = new CRC32C();
    if (bytes != null) {
      checksum.update(bytes);
    }
    return new Stamp(size, version, checksum.getValue());
  }

  Map<Path, Long> sizes() {
    var sizes = new HashMap<Path, Long>();
    stamps.forEach((file, stamp) -> sizes.put(file, stamp.size));
    return sizes;
  }

  /** Returns true if a file has gone or shrunk, as it has half-way through an editor's save. */
  boolean mayBeUnfinishedSince(FileStamps before) {
    for (Map.Entry<Path, Stamp> entry : before.stamps.entrySet()) {
      Stamp old = entry.getValue();
      Stamp now = stamps.get(entry.getKey());
      if (now == null || now.size < old.size) {
        return true;
      }
    }
    return false;
  }
}
