package dev.inlay.families;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.Settings;
import dev.inlay.Store;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Section;
import dev.inlay.ini.IniDialect;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A copy to another program's file holds only what a setter would have written there. */
class ProgramCopyTest {
  @Configuration
  interface Values {
    @Section
    Keys s();

    interface Keys {
      Optional<Boolean> choice();

      Optional<Integer> limit();

      Optional<String> name();

      @Default("3")
      Optional<Integer> retries();
    }
  }

  @TempDir Path folder;

  @Test
  void anEmptyOptionalIsNoLineWhereTheProgramTakesABlankForAValue() throws IOException {
    for (IniDialect dialect : List.of(IniDialect.GIT, IniDialect.MYSQL)) {
      source("[s]\nchoice=\nlimit=\nname=\n").copyTo(target("[s]\nchoice=1\n", dialect));

      assertThat(Files.readString(copy())).isEqualTo("[s]\nname=\n");
    }
  }

  @Test
  void anEmptyOptionalIsRefusedIfItsDefaultWouldThenAnswer() throws IOException {
    Settings source = source("[s]\nlimit=2\nretries=\n");
    Store target = target("[s]\nlimit=1\n", IniDialect.GIT);

    var refusal = assertThrows(ConfigException.class, () -> source.copyTo(target));

    assertThat(refusal).hasMessageThat().contains("s.retries: an empty value cannot be copied");
    assertThat(Files.readString(copy())).isEqualTo("[s]\nlimit=1\n");
  }

  @Test
  void systemdTakesTheBlank() throws IOException {
    source("[s]\nretries=\n").copyTo(target("[s]\nretries=1\n", IniDialect.SYSTEMD));

    assertThat(Files.readString(copy())).isEqualTo("[s]\nretries=\n");
  }

  private Settings source(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("source"), text);
    return InlayProgramCopyTest_Values.open(file).settings();
  }

  private Store target(String text, IniDialect dialect) throws IOException {
    return Stores.ini(Files.writeString(copy(), text), dialect);
  }

  private Path copy() {
    return folder.resolve("copy");
  }
}
