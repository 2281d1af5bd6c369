package dev.inlay.swing;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.PropertyResourceBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Items that must differ, and entries that policy or another program changes amid an edit. */
class PanelIdentityTest {
  private static final String TWO = "[station.1]\nchannel = 1\n[station.2]\nchannel = 2\n";
  private static final String TAKEN = "Another item has this value.";

  @TempDir Path folder;

  @Test
  void aRepeatedIdentityIsMarkedAsItIsTypedAndInAnySpelling() throws IOException {
    var radio = new Radio(folder, TWO);
    radio.tree.select("Station", 1);
    radio.tree.type("Channel", "0x1");
    assertThat(radio.tree.description("Channel")).isEqualTo(TAKEN);
    assertThat(radio.panel.apply()).isFalse();
    assertThat(radio.tree.paragraphs()).endsWith("Not saved. " + TAKEN);
    assertThat(Files.readString(radio.user)).isEqualTo(TWO);
  }

  @Test
  void changingTheOtherItemEndsTheError() throws IOException {
    var radio = new Radio(folder, TWO);
    radio.tree.select("Station", 1);
    radio.tree.type("Channel", "1");
    assertThat(radio.panel.apply()).isFalse();
    radio.tree.select("Station", 0);
    radio.tree.type("Channel", "2");
    assertThat(radio.tree.paragraphs()).isEmpty();
    assertThat(radio.panel.apply()).isTrue();
    assertThat(radio.config.stations().get(0).channel()).isEqualTo(2);
  }

  @Test
  void aNewItemIsRefusedInTheWordsOfTheBundle() throws IOException {
    var bundle = new PropertyResourceBundle(new StringReader("inlay.identity-taken = Vergeben."));
    var radio = new Radio(folder, TWO, settings -> new SettingsPanel(settings, bundle));
    radio.tree.press("Add: Station");
    radio.tree.type("Channel", "2");
    radio.tree.select("Station", 0);
    assertThat(radio.panel.apply()).isFalse();
    assertThat(radio.tree.description("Channel")).isEqualTo("Vergeben.");
  }

  @Test
  void anIdentityThatAnotherProgramHasJustTakenIsMarkedByApply() throws IOException {
    var radio = new Radio(folder, TWO);
    radio.tree.select("Station", 1);
    radio.tree.type("Channel", "3");
    Files.writeString(radio.user, TWO + "[station.3]\nchannel = 3\n");
    assertThat(radio.panel.apply()).isFalse();
    assertThat(radio.tree.description("Channel")).isEqualTo(TAKEN);
    assertThat(radio.tree.paragraphs()).doesNotContain("station.");
  }

  @Test
  void identitiesThatAreStoredTwiceBlockNoOtherChange() throws IOException {
    var radio = new Radio(folder, "[station.1]\nchannel = 1\n[station.2]\nchannel = 1\n");
    radio.tree.select("Station", 1);
    radio.tree.type("Volume", "9");
    assertThat(radio.panel.apply()).isTrue();
  }

  @Test
  void aLockOnAListLeavesNoCopyOfTheItemThatWasBeingEdited() throws IOException {
    var radio = new Radio(folder, TWO);
    radio.tree.select("Station", 1);
    radio.tree.type("Volume", "9");
    radio.change(radio.policy, "[station.1]\nchannel = 7\n");
    assertThat(radio.tree.column("Station", 1)).containsExactly("7");
    assertThat(radio.panel.isModified()).isFalse();
    radio.change(radio.policy, "");
    assertThat(radio.tree.column("Station", 1)).containsExactly("1", "2").inOrder();
  }

  @Test
  void aRenamedEntryKeepsTheValueThatAnotherProgramHasJustSaved() throws IOException {
    var radio = new Radio(folder, "[tags]\na = old\n");
    radio.tree.typeInCell("Tags", 0, 0, "b");
    Files.writeString(radio.user, "[tags]\na = new\n");
    assertThat(radio.panel.apply()).isTrue();
    assertThat(radio.config.tags()).containsExactly("b", "new");
  }
}
