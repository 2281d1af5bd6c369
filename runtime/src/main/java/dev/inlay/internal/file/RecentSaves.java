package dev.inlay.internal.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The last saves of this process. A store that finds its file shorter than before usually waits, in
 * case an editor is still writing it. It need not wait if the file is as one of these saves left
 * it.
 */
public final class RecentSaves {
  private static final int CAPACITY = 64;
  private static final Deque<List<?>> VERSIONS = new ArrayDeque<>();

  private RecentSaves() {}

  /** Returns true if a file is still as one of these saves has left it. */
  public static synchronized boolean include(BasicFileAttributes file) {
    return VERSIONS.contains(versionOf(file));
  }

  static void add(Path file, long size) {
    try {
      BasicFileAttributes saved = Files.readAttributes(file, BasicFileAttributes.class);
      if (saved.size() == size) { // Otherwise an editor has changed it already.
        add(versionOf(saved));
      }
    } catch (IOException e) {
      // The save has succeeded all the same.
    }
  }

  private static synchronized void add(List<?> version) {
    VERSIONS.addFirst(version);
    if (VERSIONS.size() > CAPACITY) {
      VERSIONS.removeLast();
    }
  }

  private static List<?> versionOf(BasicFileAttributes file) {
    return Arrays.asList(file.fileKey(), file.lastModifiedTime(), file.size());
  }
}
