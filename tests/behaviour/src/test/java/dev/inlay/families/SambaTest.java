package dev.inlay.families;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import dev.inlay.ini.IniDialect;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SambaTest extends WithFile {
  @Configuration
  interface SmbConf {
    @Section
    Global global();

    @Section(inline = true)
    Map<String, Share> shares();

    interface Global {
      String workgroup();

      @Key("idmap config *:backend")
      Optional<String> idmapBackend();
    }

    interface Share {
      String path();

      @Key("read only")
      @Default("true")
      boolean readOnly();

      @Key("valid users")
      List<String> validUsers();

      @Key("create mask")
      @Default("0744")
      @StoredAs(radix = 8)
      int createMask();
    }
  }

  SambaTest() {
    super(
        "smb.conf",
        IniDialect.STANDARD
            .withDelimiters("=")
            .withBackslashContinuation(true)
            .withBooleanWords("yes", "no"),
        """
        [global]
           workgroup = HOME
           idmap config * : backend = tdb

        ; For everyone.
        [Family Photos]
           path = /srv/photos
           read only = No
           valid users = ann, \\
              @family
           create mask = 0664
        """);
  }

  private void change() {
    var smb = InlaySambaTest_SmbConf.open(layers());
    smb.global().setWorkgroup("OFFICE");
    var photos = smb.sharesSection().get("Family Photos").orElseThrow();
    photos.setValidUsers(List.of("ann", "@family", "bob"));
    photos.setCreateMask(0b110_100_000);
    smb.sharesSection()
        .add(
            "print$",
            share -> {
              share.setPath("/srv/print drivers");
              share.setReadOnly(false);
            });
  }

  @Test
  void readsSharesBesideTheGlobalSection() {
    var smb = InlaySambaTest_SmbConf.open(layers());

    assertThat(smb.global().idmapBackend()).hasValue("tdb");
    assertThat(smb.shares().keySet()).containsExactly("Family Photos");
    assertThat(smb.shares().get("Family Photos").readOnly()).isFalse();
    assertThat(smb.shares().get("Family Photos").validUsers()).containsExactly("ann", "@family");
    assertThat(smb.settings().problems()).isEmpty();
  }

  @Test
  void changesCopyTheFilesLooks() throws IOException {
    change();

    assertThat(text())
        .isEqualTo(
            typicalWith("HOME", "OFFICE", "\\\n      @family", "@family, bob", "0664", "0640")
                + "\n[print$]\n   path = /srv/print drivers\n   read only = no\n");
  }

  @RealProgram
  void sambaReadsTheChanges() throws Exception {
    change();

    assertThat(run("testparm", "-s", file).lines().map(String::strip))
        .containsAtLeast(
            "workgroup = OFFICE",
            "[Family Photos]",
            "create mask = 0640",
            "valid users = ann @family bob",
            "[print$]",
            "path = /srv/print drivers",
            "read only = No");
  }
}
