package dev.inlay.swing;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.internal.swing.SwingThread;
import dev.inlay.store.Layers;
import dev.inlay.swing.StudioConfig.Step;
import dev.inlay.swing.StudioConfig.Work;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Maps, repeated sections, lists and optional sections, in a panel that is never shown. */
class PanelEntriesTest {
  private static final String STEPS =
      "[step.1]\ncommand = a\n\n[step.2]\n; why b\ncommand = b\n\n[step.3]\ncommand = c\n";

  @TempDir Path folder;
  private Studio studio;
  private SettingsPanel panel;
  private Tree tree;

  private void open(String text) throws IOException {
    studio = new Studio(folder, text, Layers.Builder::lenient);
    panel = SwingThread.call(() -> new SettingsPanel(studio.settings()));
    tree = new Tree(panel);
  }

  private List<String> savedCommands() {
    return studio.saved().steps().stream().map(Step::command).toList();
  }

  @Test
  void aMapsEntriesAreAddedChangedRenamedAndRemoved() throws IOException {
    open("[aliases]\na = 1\nb = 2\nc = 3\n; stays\nd=4\n");
    tree.typeInCell("Aliases", 0, 1, "one");
    tree.typeInCell("Aliases", 1, 0, "bee");
    tree.select("Aliases", 2);
    tree.press("Remove: Aliases");
    tree.press("Add: Aliases");
    tree.typeInCell("Aliases", 3, 0, "e");
    tree.typeInCell("Aliases", 3, 1, "5");
    assertThat(panel.apply()).isTrue();
    assertThat(studio.saved().aliases())
        .containsExactly("a", "one", "bee", "2", "d", "4", "e", "5");
    assertThat(studio.text()).contains("; stays\nd=4");
    assertThat(tree.column("Aliases", 0)).containsExactly("a", "bee", "d", "e");
    assertThat(panel.isModified()).isFalse();
  }

  @Test
  void aNewEntryNeedsANameOfItsOwn() throws IOException {
    open("[aliases]\na = 1\n");
    tree.press("Add: Aliases");
    assertThat(panel.apply()).isFalse();
    assertThat(tree.description("Aliases")).isEqualTo("Enter a name.");
    tree.typeInCell("Aliases", 1, 0, "A");
    assertThat(panel.apply()).isFalse();
    assertThat(tree.description("Aliases")).isEqualTo("A: Another entry has this name.");
    assertThat(studio.text()).isEqualTo("[aliases]\na = 1\n");
  }

  @Test
  void anEnumOffersEachKeyOnce() throws IOException {
    open("[limits]\ncompile = 2\n");
    tree.press("Add: Limits");
    assertThat(tree.find(JButton.class, "Add: Limits").isEnabled()).isFalse();
    tree.typeInCell("Limits", 1, 1, "many");
    assertThat(tree.description("Limits")).startsWith("run-tests: Expected a whole number");
    tree.typeInCell("Limits", 1, 1, "4");
    assertThat(panel.apply()).isTrue();
    assertThat(studio.saved().limits()).containsExactly(Work.COMPILE, 2, Work.RUN_TESTS, 4);
  }

  @Test
  void aDefaultsEntryCanBeRemovedAndAPolicysCannot() throws IOException {
    open("");
    studio.change(studio.defaults, "[aliases]\na = 1\n");
    studio.change(studio.policy, "[aliases]\nb = 2\n");
    tree.select("Aliases", tree.column("Aliases", 0).indexOf("b"));
    assertThat(tree.find(JButton.class, "Remove: Aliases").isEnabled()).isFalse();
    assertThat(tree.description("Aliases")).contains("administrator");
    tree.select("Aliases", tree.column("Aliases", 0).indexOf("a"));
    tree.press("Remove: Aliases");
    assertThat(panel.apply()).isTrue();
    assertThat(studio.config.aliases()).containsExactly("b", "2");
  }

  @Test
  void aNewSectionNeedsItsRequiredValues() throws IOException {
    open("");
    tree.press("Add: Server");
    tree.typeInCell("Server", 0, 0, "alpha");
    assertThat(panel.apply()).isFalse();
    assertThat(tree.description("Host")).contains("found no value");
    tree.type("Host", "a.example");
    assertThat(panel.apply()).isTrue();
    assertThat(studio.text()).containsMatch("(?s)\\[server.alpha].*host = a.example\n$");
  }

  @Test
  void aRequiredValueRefusesItsResetAndHoldsUpNothingElse() throws IOException {
    open(STEPS);
    tree.press("Reset: Command");
    assertThat(tree.description("Command")).startsWith("Cannot be reset");
    tree.type("Port", "1");
    assertThat(panel.apply()).isTrue();
    assertThat(savedCommands()).containsExactly("a", "b", "c");
  }

  @Test
  void itemsAreMovedRemovedAndAddedInOneSave() throws IOException {
    open(STEPS);
    tree.select("Step", 1);
    tree.type("Command", "b2");
    tree.press("Move up: Step");
    tree.select("Step", 2);
    tree.press("Remove: Step");
    tree.press("Add: Step");
    tree.type("Command", "new");
    tree.press("Add: Variables");
    tree.typeInCell("Variables", 0, 0, "CC");
    tree.typeInCell("Variables", 0, 1, "gcc");
    tree.press("Move up: Step");
    assertThat(tree.column("Step", 1)).containsExactly("b2", "new", "a").inOrder();
    assertThat(panel.apply()).isTrue();
    assertThat(savedCommands()).containsExactly("b2", "new", "a").inOrder();
    assertThat(studio.saved().steps().get(1).variables()).containsExactly("CC", "gcc");
    assertThat(studio.text()).contains("; why b\ncommand = b2");
    assertThat(tree.column("Step", 1)).containsExactly("b2", "new", "a").inOrder();
  }

  @Test
  void inputStaysWithItsItemWhenAnotherProgramRenumbersThem() throws IOException {
    open(STEPS);
    tree.select("Step", 1);
    tree.type("Command", "b2");
    studio.change(studio.user, "[step.1]\ncommand = b\n[step.2]\ncommand = c\n");
    assertThat(tree.text("Command")).isEqualTo("b2");
    assertThat(panel.apply()).isTrue();
    assertThat(savedCommands()).containsExactly("b2", "c").inOrder();
  }

  @Test
  void inputReachesItsItemInAListThatHasChangedUnseen() throws IOException {
    open(STEPS);
    tree.select("Step", 1);
    tree.type("Command", "b2");
    Files.writeString(studio.user, "[step.1]\ncommand = b\n[step.2]\ncommand = c\n");
    assertThat(panel.apply()).isTrue();
    assertThat(savedCommands()).containsExactly("b2", "c").inOrder();
  }

  @Test
  void aListThatHasChangedUnseenIsNotArrangedBlindly() throws IOException {
    open(STEPS);
    tree.select("Step", 1);
    tree.press("Remove: Step");
    Files.writeString(studio.user, "[step.1]\ncommand = b\n[step.2]\ncommand = c\n");
    assertThat(panel.apply()).isFalse();
    assertThat(tree.paragraphs()).contains("changed elsewhere");
    assertThat(panel.apply()).isTrue();
    assertThat(savedCommands()).containsExactly("c");
  }

  @Test
  void anEntryThatIsRemovedElsewhereStaysIfItIsBeingEdited() throws IOException {
    open("[server.a]\nhost = h\nsshPort = 1\n[server.b]\nhost = i\n");
    tree.type("Host", "h2");
    studio.change(studio.user, "");
    assertThat(tree.column("Server", 0)).containsExactly("a");
    assertThat(panel.apply()).isTrue();
    assertThat(studio.text()).containsMatch("(?s)\\[server.a].*host = h2\nsshPort = 1\n$");
  }

  @Test
  void anOpenCellStaysWithItsEntry() throws IOException {
    open("[aliases]\nb = 2\n");
    tree.typeInCell("Aliases", 0, 1, "tw");
    studio.change(studio.user, "[aliases]\na = 1\nb = 2\n");
    assertThat(tree.column("Aliases", 1)).containsExactly("1", "tw").inOrder();
    assertThat(tree.find(JTable.class, "Aliases").getEditingRow()).isEqualTo(1);
  }

  @Test
  void anOptionalSectionComesAndGoesWithItsCheckBox() throws IOException {
    open("");
    tree.press("Tls");
    tree.type("Certificate", "a.pem");
    assertThat(panel.apply()).isTrue();
    assertThat(studio.saved().network().tls().orElseThrow().verify()).isFalse();
    tree.press("Tls");
    tree.press("Tls");
    assertThat(panel.isModified()).isFalse();
    tree.press("Tls");
    assertThat(panel.apply()).isTrue();
    assertThat(studio.saved().network().tls()).isEmpty();
  }

  @Test
  void aListFromPolicyIsLockedWhole() throws IOException {
    open(STEPS);
    studio.change(studio.policy, "[step.1]\ncommand = audit\n");
    assertThat(tree.column("Step", 1)).containsExactly("audit");
    assertThat(tree.find(JButton.class, "Add: Step").isEnabled()).isFalse();
    assertThat(tree.find(JButton.class, "Remove: Step").isEnabled()).isFalse();
    assertThat(tree.find(JTextField.class, "Command").isEnabled()).isFalse();
  }

  @Test
  void revertBringsBackEntriesAndTheirOrder() throws IOException {
    open(STEPS);
    tree.press("Move down: Step");
    tree.press("Remove: Step");
    tree.press("Add: Step");
    panel.revert();
    assertThat(tree.column("Step", 1)).containsExactly("a", "b", "c").inOrder();
    assertThat(panel.isModified()).isFalse();
  }
}
