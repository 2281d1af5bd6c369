package dev.inlay.simulation;

import dev.inlay.Store;
import dev.inlay.store.Stores;
import dev.inlay.whole.Hand;
import dev.inlay.whole.Scratch;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** A real store that somebody changes by hand, with an editor that takes no lock. */
final class EditedStore {
  /** How an editor saves a file. A store that is no text file always changes at once. */
  enum Saving {
    /** It renames a new file over the old one, so the file is never seen half written. */
    AT_ONCE,
    /** It empties the file, and writes to it a moment later. */
    TRUNCATING,
    /** It renames the file to a backup, and writes a new one a moment later. */
    RENAMING_AWAY
  }

  private interface FileWork {
    void run() throws IOException;
  }

  private static final Hand HAND = new Hand("depot");

  private final Scratch scratch;
  private final Scratch.Kind kind;
  private final Path file;
  private final Store memory = Stores.memory();

  /** What the store held at the last look, or will hold once the editor has finished. */
  private Contents contents = Contents.EMPTY;

  private final List<FileWork> unfinished = new ArrayList<>();
  private int saves;

  EditedStore(Scratch scratch, Scratch.Kind kind, Path folder, String name) {
    this.scratch = scratch;
    this.kind = kind;
    file = folder.resolve(name);
  }

  /** Returns the store as a new process would have it, with no memory of earlier readings. */
  Store open() {
    return kind == Scratch.Kind.MEMORY ? memory : open(file);
  }

  private Store open(Path place) {
    return scratch.store(kind, place.getFileName().toString());
  }

  Contents contents() {
    return contents;
  }

  /** Lets the editor finish, and reads what the store holds now. */
  Contents read() {
    finishSaving();
    contents = Contents.parse(HAND.read(open()));
    return contents;
  }

  /** Begins to save those of the changes that apply. */
  void edit(List<Change> changes, Saving saving) {
    contents = contents.after(changes);
    // Every other time, the items' numbers get gaps.
    List<String> lines = contents.lines(1 + saves++ % 2);
    if (kind.isTextFile()) {
      run(() -> beginSaving(lines, saving));
    } else {
      HAND.write(open(), lines, usesFullNames());
    }
  }

  /** Every third time, the keys stand outside their sections, as in a .properties file. */
  private boolean usesFullNames() {
    return saves % 3 == 0;
  }

  private void beginSaving(List<String> lines, Saving saving) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + ".draft");
    HAND.write(open(draft), lines, usesFullNames());
    byte[] bytes = Files.readAllBytes(draft);
    switch (saving) {
      case AT_ONCE -> Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      case TRUNCATING -> {
        OutputStream open = Files.newOutputStream(file);
        unfinished.add(() -> open.write(bytes));
        unfinished.add(open::close);
      }
      case RENAMING_AWAY -> {
        Path backup = Files.move(file, file.resolveSibling(file.getFileName() + "~"));
        unfinished.add(() -> Files.write(file, bytes));
        unfinished.add(() -> Files.delete(backup));
      }
    }
    Files.deleteIfExists(draft);
  }

  void finishSaving() {
    unfinished.forEach(EditedStore::run);
    unfinished.clear();
  }

  private static void run(FileWork work) {
    try {
      work.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
