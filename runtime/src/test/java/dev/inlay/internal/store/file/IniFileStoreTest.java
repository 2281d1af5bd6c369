package dev.inlay.internal.store.file;

import static com.google.common.truth.Truth.assertThat;
import static dev.inlay.internal.store.Changes.apply;
import static dev.inlay.internal.store.Changes.put;
import static dev.inlay.internal.store.Changes.texts;
import static dev.inlay.internal.store.Folders.namesIn;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.ini.IniDialect;
import dev.inlay.internal.file.FileUpdate;
import dev.inlay.internal.file.Privacy;
import dev.inlay.internal.store.Eventually;
import dev.inlay.internal.store.StoreContract;
import dev.inlay.store.Stores;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IniFileStoreTest extends StoreContract {
  @TempDir Path folder;

  @Override
  protected Store open() {
    return Stores.ini(folder.resolve("vendor/app/app.ini"));
  }

  @Override
  protected boolean exists() throws IOException {
    return !namesIn(folder).isEmpty();
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("app.ini"), text);
  }

  @Test
  void aSaveChangesOneValueAndLeavesTheFileAloneInItsFolder() throws Exception {
    Path file = write("; mine\r\n[a]\r\nk  =  old\r\n");

    var saved = apply(Stores.ini(file), put("a", "k", "new"));

    assertThat(Files.readString(file)).isEqualTo("; mine\r\n[a]\r\nk  =  new\r\n");
    assertThat(saved.entries().get(0).location()).isEqualTo(file + ":3");
    assertThat(namesIn(folder)).containsExactly("app.ini");
  }

  @Test
  void unchangedBytesAreNotRewritten() throws Exception {
    Path file = write("k = v\n");
    FileTime past = FileTime.fromMillis(1_000_000_000_000L);
    Files.setLastModifiedTime(file, past);

    apply(Stores.ini(file), put("", "k", "v"));

    assertThat(Files.getLastModifiedTime(file)).isEqualTo(past);
  }

  @Test
  void aSaveClearsAwayWhatAKilledProcessLeft() throws Exception {
    Path file = write("k = old\n");
    Files.createFile(folder.resolve(".app.ini.lock"));
    Files.writeString(folder.resolve(".app.ini.tmp"), "k = half");

    apply(Stores.ini(file), put("", "k", "new"));

    assertThat(Files.readString(file)).isEqualTo("k = new\n");
    assertThat(namesIn(folder)).containsExactly("app.ini");
  }

  @Test
  void aFolderInTheFilesPlaceIsAnError() {
    Store store = Stores.ini(folder);

    assertThat(assertThrows(ConfigException.class, store::read))
        .hasMessageThat()
        .isEqualTo(folder + ": cannot be read: it is a folder");
    assertThrows(ConfigException.class, () -> apply(store, put("", "k", "v")));
  }

  @Test
  void aFileInAFoldersPlaceReadsAsAbsentAndRefusesASave() throws Exception {
    Store store = Stores.ini(write("k = v\n").resolve("below.ini"));

    assertThat(texts(store)).isEmpty();
    assertThat(assertThrows(ConfigException.class, () -> apply(store, put("", "k", "v"))))
        .hasMessageThat()
        .startsWith(store.location() + ": cannot be saved");
  }

  @Test
  void anOversizedFileIsRefusedUnread() throws Exception {
    Path file = write("");
    try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((64 << 20) + 1);
    }

    assertThat(assertThrows(ConfigException.class, Stores.ini(file)::read))
        .hasMessageThat()
        .endsWith("larger than the limit of 64 MiB");
  }

  @Test
  void aDialectRaisesTheSizeLimit() throws Exception {
    Path file = write(";" + " ".repeat(64 << 20) + "\nk=1");
    Store store = Stores.ini(file, IniDialect.STANDARD.withSizeLimit(65 << 20));

    assertThat(store.read().entries()).hasSize(1);
    assertThat(store.update(current -> List.of(new StoreChange.Remove("", "k"))).entries())
        .isEmpty();
  }

  @Test
  void aReadOnlyFileRefusesASaveButNotAnUpdateThatChangesNothing() throws Exception {
    Path file = write("k = old\n");
    Store store = Stores.ini(file);
    assertThat(file.toFile().setReadOnly()).isTrue();

    assertThat(texts(apply(store))).containsExactly("|k", "old");
    assertThat(assertThrows(ConfigException.class, () -> apply(store, put("", "k", "new"))))
        .hasMessageThat()
        .startsWith(file + ": cannot be saved");
    assertThat(Files.readString(file)).isEqualTo("k = old\n");
    assertThat(namesIn(folder)).containsExactly("app.ini");
    assertThat(file.toFile().setWritable(true)).isTrue();
  }

  @Test
  void aHandEditDuringAnUpdateIsNotOverwritten() throws Exception {
    Path file = write("k = old\n");
    Store.Edit overtaken =
        current -> {
          try {
            write("k = typed by hand\n");
          } catch (IOException e) {
            throw new AssertionError(e);
          }
          return List.of(put("", "other", "v"));
        };

    assertThat(assertThrows(ConfigException.class, () -> Stores.ini(file).update(overtaken)))
        .hasMessageThat()
        .contains("another program changed it");
    assertThat(Files.readString(file)).isEqualTo("k = typed by hand\n");
  }

  @Test
  void aSaveOutlastsAReaderThatHasTheFileOpen() throws Exception {
    Path file = write("k = old\n");
    CompletableFuture<?> save;
    try (var reader = new FileInputStream(file.toFile())) {
      save = CompletableFuture.runAsync(() -> apply(Stores.ini(file), put("", "k", "new")));
      Eventually.await(
          "the save is done or held up",
          () -> save.isDone() || Files.exists(folder.resolve(".app.ini.tmp")));
      assertThat(reader.readAllBytes()).hasLength(8);
    }
    save.get();

    assertThat(Files.readString(file)).isEqualTo("k = new\n");
  }

  @Test
  void anInterruptedThreadSavesAndStaysInterrupted() throws Exception {
    Path file = write("k = old\n");
    Thread.currentThread().interrupt();
    try {
      assertThat(texts(Stores.ini(file))).containsExactly("|k", "old");
      apply(Stores.ini(file), put("", "k", "new"));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(Files.readString(file)).isEqualTo("k = new\n");
  }

  @Test
  void anotherSpellingOfThePathIsTheSameFileButAnotherFileMayBeUpdatedWithin() throws Exception {
    Path file = write("");
    Path spelling = Files.createDirectory(folder.resolve("sub")).resolve("../app.ini");

    Stores.ini(file)
        .update(
            current -> {
              assertThrows(
                  ConfigException.class,
                  () -> FileUpdate.replace(spelling, new byte[1], Privacy.NONE));
              apply(open(), put("", "k", "v"));
              return List.of();
            });

    assertThat(Files.size(file)).isEqualTo(0);
    assertThat(texts(open())).containsExactly("|k", "v");
  }

  @Test
  void aFileForSecretsIsStillUsableByItsOwner() throws Exception {
    FileUpdate.replace(
        folder.resolve("vendor/app/app.ini"), new byte[] {'k', '=', '1'}, Privacy.FILE_AND_FOLDERS);

    assertThat(texts(apply(open(), put("", "j", "2")))).containsExactly("|k", "1", "|j", "2");
  }

  @Test
  void theContentsNameTheFolderOfTheFile() throws Exception {
    Store store = Stores.ini(write("k = v\n"));

    assertThat(store.read().folder()).hasValue(folder);
    assertThat(apply(store, put("", "k", "w")).folder()).hasValue(folder);
    assertThat(Stores.iniDirectory(folder).read().folder()).hasValue(folder);
    assertThat(Stores.ini(Path.of("absent.ini")).read().folder())
        .hasValue(Path.of("").toAbsolutePath());
  }
}
