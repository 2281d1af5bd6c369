package dev.inlay.behaviour;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.StoreValue;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.util.ArrayList;
import java.util.List;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;

/** What a store is given when the user's values are saved. */
class SavedEditsTest extends WithCampus {
  private final Store memory = Stores.memory();
  private final List<Store.Edit> edits = new ArrayList<>();

  private final Store recording =
      new Store() {
        @Override
        public String location() {
          return memory.location();
        }

        @Override
        public StoreContents read() {
          return memory.read();
        }

        @Override
        public StoreContents update(Edit edit) {
          edits.add(edit);
          return memory.update(edit);
        }
      };

  private Layers.Builder recorded() {
    return Layers.builder().user(recording);
  }

  private String storedText() {
    return memory.read().entries().get(0).value(StoreValue.Form.TEXT).text();
  }

  @Test
  void onlyASaveWithSecretsIsConfidentialAndOnlyALenientOneMayStartAfresh() {
    InlayCampus.open(recorded().build()).setTitle("mine");
    InlayAccount.open(recorded().lenient().build()).setUser("me");

    assertThat(edits.stream().map(Store.Edit::isConfidential))
        .containsExactly(false, true)
        .inOrder();
    assertThat(edits.stream().map(Store.Edit::mayStartAfresh))
        .containsExactly(false, true)
        .inOrder();
  }

  /** AES-GCM gives its secrets away if a key is used twice with one nonce. */
  @Test
  void theSameSecretIsEncryptedDifferentlyEachTime() {
    SecretKey key = new SecretKeySpec(new byte[16], "AES");
    var login = InlayAccount.open(recorded().lenient().secretKey(key).build()).login();
    login.setPassword("hunter2");
    String first = storedText();

    login.passwordSetting().reset();
    login.setPassword("hunter2");

    assertThat(storedText()).startsWith("inlay:v1:");
    assertThat(storedText()).isNotEqualTo(first);
  }

  @Test
  void aDeferredRemovalIsSavedThoughItsEntryIsAddedAgain() {
    write(user, "[server.a]", "host = old", "port = 1");
    var campus = deferred(layers().lenient());

    campus.serversSection().remove("a");
    campus.serversSection().add("a");
    campus.settings().flush();

    assertThat(saved()).containsExactly("[server.a]");
  }

  @Test
  void aValueIsNotWrittenAgainInTheSpellingThatItHas() {
    write(user, "[Network]", "port = \"0x50\"");
    var port = open().network().portSetting();

    port.setText("0x50");
    assertThat(saved()).contains("port = \"0x50\"");

    port.setText("0x050");
    assertThat(saved().get(1)).contains("0x050");
  }
}
