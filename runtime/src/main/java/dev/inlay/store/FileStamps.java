package dev.inlay.store;

import dev.inlay.ConfigException;
import dev.inlay.file.SafeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;

/** Tells one state of some files from another. Files that do not exist have no stamp. */
record FileStamps(Map<Path, Stamp> stamps) {
  /**
   * The checksum shows an edit that kept the size and the time, and the time shows one that was
   * undone before anybody looked.
   *
   * @param whole whether the bytes end as a finished text file does
   * @param version the file's identity, time and checksum, or why it cannot be read
   */
  record Stamp(int size, boolean whole, String version) {
    static Stamp unreadable(Object cause) {
      return new Stamp(0, false, cause.toString());
    }
  }

  static FileStamps of(List<Path> files) {
    var stamps = new HashMap<Path, Stamp>();
    for (Path file : files) {
      try {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        // Reading a pipe would take its contents away.
        byte[] bytes = attributes.isOther() ? null : SafeFiles.read(file);
        if (bytes != null) {
          stamps.put(file, stamp(attributes, bytes));
        }
      } catch (IOException e) {
        if (!Files.notExists(file)) {
          stamps.put(file, Stamp.unreadable(e));
        }
      } catch (ConfigException e) {
        stamps.put(file, Stamp.unreadable(e));
      }
    }
    return new FileStamps(stamps);
  }

  static FileStamps unlisted(Path folder, ConfigException cause) {
    return new FileStamps(Map.of(folder, Stamp.unreadable(cause)));
  }

  private static Stamp stamp(BasicFileAttributes attributes, byte[] bytes) {
    var checksum = new CRC32C();
    checksum.update(bytes);
    int last = bytes.length - 1;
    while (last > 0 && bytes[last] == 0) {
      last--; // The high bytes of a line end in UTF-16 or UTF-32.
    }
    return new Stamp(
        bytes.length,
        last >= 0 && (bytes[last] == '\n' || bytes[last] == '\r'),
        attributes.fileKey() + " " + attributes.lastModifiedTime() + " " + checksum.getValue());
  }

  /** Tells whether a file has gone, become empty, lost half its bytes, or shrunk to mid-line. */
  boolean mayBeUnfinishedSince(FileStamps before) {
    for (Map.Entry<Path, Stamp> entry : before.stamps.entrySet()) {
      Stamp old = entry.getValue();
      Stamp now = stamps.get(entry.getKey());
      if (now == null || now.size * 2 < old.size || (now.size < old.size && !now.whole)) {
        return true;
      }
    }
    return false;
  }
}
