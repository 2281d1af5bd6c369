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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The files of a drop-in folder, of which the one with the latest name wins. */
public final class DirectoryStore implements Store {
  private static final String INI_SUFFIX = ".ini";
  private static final int MOST_PASSES = 20;

  private final Path folder;
  private final IniDialect dialect;
  private final SettledFiles settled;

  /** Null for INI files in {@link #dialect}, which spares the standard layers a class. */
  private final @Nullable DropInKind kind;

  private DirectoryStore(Path folder, IniDialect dialect, @Nullable DropInKind kind) {
    this.folder = Objects.requireNonNull(folder);
    this.dialect = Objects.requireNonNull(dialect);
    this.kind = kind;
    this.settled = new SettledFiles(folder);
  }

  public static Store ofIni(Path folder, IniDialect dialect) {
    return new DirectoryStore(folder, dialect, null);
  }

  public static Store of(Path folder, String glob, Function<Path, Store> open) {
    return new DirectoryStore(folder, IniDialect.STANDARD, new DropInKind(folder, glob, open));
  }

  @Override
  public String location() {
    return folder.toString();
  }

  @Override
  public StoreContents read() {
    for (int pass = 1; ; pass++) {
      Map<Path, byte[]> reading = readFiles();
      if (!settled.acceptIfComplete(reading)) {
        reading = settled.settle(this::readFiles);
      }
      if (kind == null || pass == MOST_PASSES) {
        return contentsOf(reading);
      }
      // The application's stores read the files for themselves. What they found, an error too,
      // counts only if the files are still the ones that had settled.
      try {
        StoreContents contents = contentsOf(reading);
        if (areSame(reading, readFiles())) {
          return contents;
        }
      } catch (RuntimeException e) {
        if (areSame(reading, readFiles())) {
          throw e;
        }
      }
    }
  }

  private StoreContents contentsOf(Map<Path, byte[]> reading) {
    var parts = new ArrayList<StoreContents>();
    for (Map.Entry<Path, byte[]> file : reading.entrySet()) {
      parts.add(
          kind == null
              ? IniFileStore.contentsOf(file.getKey(), dialect, file.getValue())
              : kind.read(file.getKey()));
    }
    if (parts.isEmpty()) {
      return StoreContents.of(List.of(), List.of());
    }
    StoreContents strongest = parts.remove(0);
    parts.addAll(0, strongest.fallbacks());
    return strongest.withFallbacks(parts);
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
      for (Path file : files) {
        byte[] bytes = SafeFiles.read(file, dialect.sizeLimit());
        if (bytes != null) {
          reading.put(file, bytes);
        }
      }
      if ((pass > 0 || files.isEmpty()) && areSame(reading, previous)) {
        break;
      }
    }
    return reading;
  }

  private static boolean areSame(Map<Path, byte[]> one, Map<Path, byte[]> other) {
    for (Map.Entry<Path, byte[]> file : one.entrySet()) {
      if (!Arrays.equals(file.getValue(), other.get(file.getKey()))) {
        return false;
      }
    }
    return one.size() == other.size();
  }

  /** Returns the files, strongest first. */
  private List<Path> files() {
    return Files.notExists(folder) ? List.of() : Listing.of(folder, kind);
  }

  /** A class of its own, which most programs never load, since most have no such folder. */
  private static final class Listing {
    static List<Path> of(Path folder, @Nullable DropInKind kind) {
      // By text, since paths compare differently on each system.
      var files = new TreeMap<String, Path>();
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        for (Path entry : entries) {
          String name = String.valueOf(entry.getFileName());
          if (!name.startsWith(".") && (kind == null ? isIni(name) : kind.includes(entry))) {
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

    private static boolean isIni(String name) {
      int length = INI_SUFFIX.length();
      return name.regionMatches(true, name.length() - length, INI_SUFFIX, 0, length);
    }
  }
}
