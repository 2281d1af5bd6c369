package dev.inlay.swing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.internal.swing.SwingThread;
import dev.inlay.internal.swing.widget.Heading;
import java.awt.Color;
import java.awt.Container;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.PropertyResourceBundle;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPasswordField;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The tree of pages, the search through them and their defaults, in a panel that is never shown.
 */
class PanelPagesTest {
  @TempDir Path folder;
  private Mail mail;
  private Tree tree;

  private void open(String text) throws IOException {
    mail = new Mail(folder, text);
    tree = mail.tree;
  }

  private List<String> search(String words) {
    tree.type("Search settings", words);
    return tree.headings();
  }

  @Test
  void declaredPagesJoinThoseOfTheSectionsAndHiddenSettingsHaveNone() throws IOException {
    open("");
    assertThat(mail.pages())
        .containsExactly(
            "General",
            "Composing",
            " Attachments",
            "Storage",
            " Limits",
            "Connection",
            "Account",
            "Filter",
            "Headers")
        .inOrder();
    assertThat(tree.headings()).containsExactly("General", "Your name");
    assertThat(tree.all(Heading.class).stream().map(Heading::getText).toList())
        .containsNoneOf("Launches", "Last width", "Placement", "Width");
  }

  @Test
  void aPageIsOpenedByItsPathOrByWhatIsOnIt() throws IOException {
    open("");
    search("proxy");
    mail.showPage("Composing/Attachments");
    assertThat(tree.headings()).containsExactly("Attachments", "Largest attachment");
    assertThat(tree.text("Search settings")).isEmpty();
    mail.showPage("quota");
    assertThat(tree.headings()).containsExactly("Limits", "Quota");
    mail.showPage("connection.tunnel");
    assertThat(tree.headings()).contains("Tunnel");
    mail.showPage("account.home.address");
    assertThat(tree.headings()).containsExactly("Account");

    var unknown = assertThrows(IllegalArgumentException.class, () -> mail.showPage("placement"));
    assertThat(unknown).hasMessageThat().containsMatch("\"placement\".*Storage/Limits");
  }

  @Test
  void aPageWithoutSettingsLeadsToThoseBelowIt() throws IOException {
    open("");
    mail.showPage("Storage");
    assertThat(tree.isInSight(tree.find(JButton.class, "Limits"))).isTrue();
    tree.press("Limits");
    assertThat(tree.headings()).contains("Quota");
    search("storage");
    assertThat(tree.headings()).containsExactly("Limits", "Quota");
  }

  @Test
  void titlesAreTranslatedByTheirDeclaredPaths() throws IOException {
    var german =
        new PropertyResourceBundle(
            new StringReader(
                """
                inlay.general = Allgemein
                composing.label = Verfassen
                page.Composing/Attachments = Anhänge
                page.Storage = Speicher
                """));
    mail = new Mail(folder, "", settings -> new SettingsPanel(settings, german));
    assertThat(mail.pages()).containsAtLeast("Allgemein", "Verfassen", " Anhänge", "Speicher");
    mail.showPage("Composing/Attachments");
    assertThat(mail.tree.headings()).contains("Anhänge");
    assertThat(mail.tree.paragraphs()).isEqualTo("Verfassen");
  }

  @Test
  void anErrorMarksItsPageAndThoseAboveItUntilItIsMended() throws IOException {
    open("");
    tree.type("Quota", "much");
    assertThat(mail.pages()).containsAtLeast("General", "Storage!", " Limits!", "Connection");
    tree.type("Quota", "50");
    assertThat(String.join("", mail.pages())).doesNotContain("!");
  }

  @Test
  void aSearchFindsValuesAndChoices() throws IOException {
    open("sender = Zoë\n");
    assertThat(search("zoe")).containsExactly("General", "Your name");
    assertThat(search("rich")).containsExactly("Composing", "Format");
    assertThat(mail.pages()).containsExactly("Composing");
    tree.type("Signature", "Unsaved");
    assertThat(search("unsaved")).containsExactly("Composing", "Signature");
  }

  @Test
  void aSearchFindsAndSelectsEntries() throws IOException {
    open(
        """
        [account.home]
        address = me@home.example
        [account.office]
        address = boss@firm.example
        [headers]
        X-Mailer = pigeon
        """);
    assertThat(search("firm")).contains("Account");
    assertThat(tree.text("Address")).isEqualTo("boss@firm.example");
    assertThat(search("account home")).contains("Account");
    assertThat(tree.text("Address")).isEqualTo("me@home.example");
    assertThat(search("mailer pigeon")).containsExactly("Headers");
    assertThat(search("home firm")).isEmpty();
  }

  @Test
  void aSearchFindsNeitherSecretsNorHiddenSettings() throws IOException {
    open(
        """
        launches = 4711
        [connection]
        password = hunter2
        [account.home]
        address = a
        token = opensesame
        lastSeen = 1234
        """);
    for (String word : List.of("hunter", "sesame", "launches", "4711", "1234", "seen", "width")) {
      assertWithMessage(word).that(search(word)).isEmpty();
    }
  }

  @Test
  void aSearchMarksItsMatchesAndNothingOfASecret() throws IOException {
    open("sender = password\n[connection]\npassword = password\n");
    assertThat(isMarked(JTextField.class, "Your name")).isFalse();
    search("password");
    assertThat(isMarked(JTextField.class, "Your name")).isTrue();
    assertThat(isMarked(Heading.class, "Your name:")).isFalse();
    assertThat(isMarked(Heading.class, "Password:")).isTrue();
    assertThat(isMarked(JPasswordField.class, "Password")).isFalse();
  }

  @Test
  void restoringDefaultsWaitsForApplyAndSparesOtherPagesLocksAndHiddenSettings() throws Exception {
    String stored =
        """
        sender = Kim
        largestAttachment = 5
        [composing]
        format = html
        signature = Bye
        lastWidth = 1
        checkSpelling = true
        """;
    open(stored);
    mail.change(mail.defaults, "[composing]\nsignature = The firm\n");
    mail.change(mail.policy, "[composing]\ncheckSpelling = false\n");
    tree.press("Restore defaults: Composing");
    assertThat(tree.text("Signature")).isEqualTo("The firm");
    assertThat(mail.text()).isEqualTo(stored);

    assertThat(mail.panel.apply()).isTrue();
    assertThat(mail.text()).isEqualTo(stored.replace("format = html\nsignature = Bye\n", ""));
  }

  @Test
  void restoringDefaultsDropsUnsavedInputAndCanBeReverted() throws IOException {
    open("[composing]\nsignature = Bye\n");
    tree.choose("Format", "html");
    tree.press("Restore defaults: Composing");
    assertThat(tree.find(JComboBox.class, "Format").getSelectedItem()).isEqualTo("plain");
    mail.panel.revert();
    assertThat(tree.text("Signature")).isEqualTo("Bye");
  }

  @Test
  void restoringDefaultsLeavesOnlyTheEntriesOfOtherLayers() throws IOException {
    open("[headers]\nmine = 1\nchanged = 2\n");
    mail.change(mail.defaults, "[headers]\nchanged = default\nremoved = default\n");
    mail.change(mail.policy, "[headers]\nlocked = policy\n");
    tree.select("Headers", tree.column("Headers", 0).indexOf("removed"));
    tree.press("Remove: Headers");
    assertThat(mail.panel.apply()).isTrue();

    tree.press("Restore defaults: Headers");
    assertThat(tree.column("Headers", 1)).containsExactly("default", "default", "policy");
    assertThat(mail.panel.apply()).isTrue();
    assertThat(mail.config.headers())
        .containsExactly("changed", "default", "removed", "default", "locked", "policy");
    assertThat(mail.text()).doesNotContain("=");
  }

  @Test
  void restoringDefaultsBringsBackTheAdministratorsList() throws IOException {
    open("[filter.1]\nrecipient = mine\n");
    mail.change(mail.defaults, "[filter.1]\nrecipient = a\n[filter.2]\nrecipient = b\n");
    tree.press("Restore defaults: Filter");
    assertThat(mail.panel.apply()).isTrue();
    assertThat(mail.config.filters().stream().map(MailConfig.Filter::recipient).toList())
        .containsExactly("a", "b")
        .inOrder();
    assertThat(mail.text()).doesNotContain("=");
    tree.press("Restore defaults: Filter");
    assertThat(mail.panel.isModified()).isFalse();
  }

  @Test
  void aRestoredListCanBeEditedBeforeItIsApplied() throws IOException {
    open("[filter.1]\nrecipient = mine\n");
    mail.change(mail.defaults, "[filter.1]\nrecipient = a\n");
    tree.press("Restore defaults: Filter");
    tree.type("Smallest", "3");
    assertThat(mail.panel.apply()).isTrue();
    assertThat(mail.config.filters()).hasSize(1);
    assertThat(mail.config.filters().get(0).recipient()).isEqualTo("a");
    assertThat(mail.config.filters().get(0).smallest()).isEqualTo(3);
  }

  @Test
  void restoringDefaultsKeepsAnEntryThatHoldsHiddenState() throws IOException {
    open("[account.a]\naddress = a\n[account.b]\naddress = b\ntoken = t\nlastSeen = 7\n");
    tree.press("Restore defaults: Account");
    assertThat(mail.panel.apply()).isTrue();
    assertThat(mail.text().strip()).isEqualTo("[account.b]\naddress = b\nlastSeen = 7");
  }

  /** Paints the panel, and returns true if there is anything yellow on a component. */
  private boolean isMarked(Class<? extends JComponent> type, String name) {
    JComponent component = tree.find(type, name);
    var image = new BufferedImage(900, 700, BufferedImage.TYPE_INT_RGB);
    return SwingThread.call(
        () -> {
          mail.panel.setSize(image.getWidth(), image.getHeight());
          tree.all(Container.class).forEach(Container::doLayout);
          mail.panel.paint(image.createGraphics());
          Rectangle at =
              SwingUtilities.convertRectangle(
                  component.getParent(), component.getBounds(), mail.panel);
          return Arrays.stream(image.getRGB(at.x, at.y, at.width, at.height, null, 0, at.width))
              .mapToObj(Color::new)
              .anyMatch(pixel -> pixel.getRed() - pixel.getBlue() > 60);
        });
  }
}
