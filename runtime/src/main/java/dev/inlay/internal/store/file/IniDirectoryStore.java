package dev.inlay.internal.store.file;

import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.Subscription;
import dev.inlay.ini.IniDialect;
import dev.inlay.internal.file.Failures;
import dev.inlay.internal.file.SafeFiles;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The INI files of a drop-in folder, of which the one with the latest name wins. */
public final class IniDirectoryStore implements Store {
  private static final String SUFFIX = ".ini";
  private static final int MOST_PASSES = 20;

  private final Path folder;
  private final IniDialect dialect;
  private final SettledFiles settled;

  private IniDirectoryStore(Path folder, IniDialect dialect) {
    this.folder = Objects.requireNonNull(folder);
    this.dialect = Objects.requireNonNull(dialect);
    this.settled = new SettledFiles(folder);
  }

  public static Store of(Path folder, IniDialect dialect) {
    return new IniDirectoryStore(folder, dialect);
  }

  @Override
  public String location() {
    return folder.toString();
  }

  @Override
  public StoreContents read() {
    Map<Path, byte[]> reading = readFiles();
    if (!settled.acceptIfComplete(reading)) {
      reading = settled.settle(this::readFiles);
    }
    var parts = new ArrayList<StoreContents>();
    for (Map.Entry<Path, byte[]> file : reading.entrySet()) {
      parts.add(IniFileStore.contentsOf(file.getKey(), dialect, file.getValue()));
    }
    return parts.isEmpty()
        ? StoreContents.of(List.of(), List.of())
        : parts.remove(0).withFallbacks(parts);
  }

  @Override
  public Subscription watch(Runnable listener) {
    return WatchedFiles.watchFolder(folder, this::files, settled, listener);
  }

  /**
   * Returns the bytes of each file, strongest first. The files are read until two passes agree,
   * since one pass may mix two versions of a folder that is swapped whole, as a ConfigMap is.
   */
  private Map<Path, byte[]> readFiles() {
    Map<Path, byte[]> reading = Map.of();
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      Map<Path, byte[]> previous = reading;
      reading = new LinkedHashMap<>();
      List<Path> files = files();
      boolean agrees = pass > 0 || files.isEmpty();
      for (Path file : files) {
        byte[] bytes = SafeFiles.read(file, dialect.sizeLimit());
        agrees &= Arrays.equals(bytes, previous.get(file));
        if (bytes != null) {
          reading.put(file, bytes);
        }
      }
      if (agrees && reading.size() == previous.size()) {
        break;
      }
    }
    return reading;
  }

  /** Returns the files, strongest first. */
  private List<Path> files() {
    return Files.notExists(folder) ? List.of() : Listing.of(folder);
  }

  /** A class of its own, which most programs never load, since most have no such folder. */
  private static final class Listing {
    static List<Path> of(Path folder) {
      // By text, since paths compare differently on each system.
      var files = new TreeMap<String, Path>();
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        for (Path entry : entries) {
          String name = String.valueOf(entry.getFileName());
          int suffix = name.length() - SUFFIX.length();
          if (!name.startsWith(".")
              && name.regionMatches(true, suffix, SUFFIX, 0, SUFFIX.length())) {
            files.put(name, entry);
          }
        }
      } catch (NoSuchFileException e) {
        return List.of();
      } catch (IOException e) {
        if (Failures.meansAbsent(folder, e)) {
          return List.of();
        }
        throw Failures.reading(folder, e);
      } catch (DirectoryIteratorException e) {
        throw Failures.reading(folder, Objects.requireNonNull(e.getCause()));
      }
      return new ArrayList<>(files.descendingMap().values());
    }
  }
}
