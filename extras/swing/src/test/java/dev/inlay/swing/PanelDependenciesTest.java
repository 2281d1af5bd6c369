package dev.inlay.swing;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.internal.swing.widget.Look;
import dev.inlay.internal.swing.widget.Paragraph;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Switches, rules over several values and restarts, in a panel that is never shown. */
class PanelDependenciesTest {
  @TempDir Path folder;
  private Mail mail;
  private Tree tree;

  private void open(String text) throws IOException {
    mail = new Mail(folder, text);
    tree = mail.tree;
  }

  private boolean isEnabled(String name) {
    return tree.find(JTextField.class, name).isEnabled();
  }

  private String messagesIn(Color color) {
    return tree.all(Paragraph.class).stream()
        .filter(paragraph -> paragraph.getForeground().equals(color))
        .map(Paragraph::getText)
        .collect(Collectors.joining());
  }

  @Test
  void controlsFollowTheUnsavedStateOfAChainOfSwitches() throws IOException {
    open("");
    assertThat(isEnabled("Proxy port")).isFalse();
    assertThat(isEnabled("Password")).isFalse();
    assertThat(tree.find(JButton.class, "Add: Exceptions").isEnabled()).isFalse();
    tree.press("Use proxy");
    assertThat(isEnabled("Proxy port")).isTrue();
    assertThat(isEnabled("Password")).isTrue();
    assertThat(tree.find(JButton.class, "Add: Exceptions").isEnabled()).isTrue();
    tree.press("Log in");
    assertThat(isEnabled("Proxy port")).isTrue();
    assertThat(isEnabled("Password")).isFalse();
  }

  @Test
  void aSwitchIsFollowedWhenPolicyOrAnotherWriterSetsIt() throws IOException {
    open("");
    mail.change(mail.user, "[connection]\nuseProxy = true\n");
    assertThat(isEnabled("Proxy port")).isTrue();
    mail.change(mail.policy, "[connection]\nuseProxy = false\n");
    assertThat(isEnabled("Proxy port")).isFalse();
  }

  @Test
  void aDisabledMatchOfASearchNamesTheSwitchToTurnOnFirst() throws IOException {
    open("");
    tree.type("Search settings", "password");
    assertThat(tree.paragraphs()).isEqualTo("Turn on “Use proxy” to change this.");
    tree.type("Search settings", "");
    assertThat(tree.description("Password")).isEmpty();
  }

  @Test
  void eachEntryHasItsOwnSwitch() throws IOException {
    open("[filter.1]\nrecipient = a\n[filter.2]\nrecipient = b\n");
    tree.press("Forward");
    assertThat(isEnabled("Recipient")).isTrue();
    tree.select("Filter", 1);
    assertThat(isEnabled("Recipient")).isFalse();
  }

  @Test
  void behindASwitchThatIsOffBadInputIsDroppedAndGoodInputIsSaved() throws IOException {
    open("[connection]\nuseProxy = true\nproxyPort = 1\n");
    tree.type("Proxy port", "80x");
    tree.type("Password", "s3cret");
    tree.press("Use proxy");
    assertThat(tree.description("Proxy port")).isEmpty();
    assertThat(mail.pages()).contains("Connection");
    assertThat(mail.panel.apply()).isTrue();
    assertThat(mail.config.connection().proxyPort()).isEqualTo(1);
    assertThat(mail.config.connection().password()).hasValue("s3cret");
  }

  @Test
  void aDisabledControlIsEnabledWhileItsValueIsRequired() throws IOException {
    open("");
    tree.press("Add: Filter");
    assertThat(isEnabled("Recipient")).isFalse();
    assertThat(mail.panel.apply()).isFalse();
    tree.type("Recipient", "a");
    assertThat(isEnabled("Recipient")).isTrue();
    assertThat(mail.panel.apply()).isTrue();
    assertThat(isEnabled("Recipient")).isFalse();
  }

  @Test
  void aDisabledTableIsEnabledWhileAnEntryLacksItsName() throws IOException {
    open("[connection]\nuseProxy = true\n");
    tree.press("Add: Exceptions");
    tree.press("Use proxy");
    assertThat(mail.panel.apply()).isFalse();
    assertThat(tree.description("Exceptions")).isEqualTo("Enter a name.");
    tree.press("Remove: Exceptions");
    assertThat(mail.panel.apply()).isTrue();
  }

  @Test
  void aBrokenRuleTurnsToWhatItReadAndMarksIt() throws IOException {
    open("");
    tree.type("Quota", "5");
    assertThat(mail.panel.apply()).isFalse();
    assertThat(tree.paragraphs())
        .isEqualTo(
            "Storage\nAn attachment must fit the quota\nNot saved. An attachment must fit the quota");
    assertThat(tree.headings()).contains("Quota");
    assertThat(tree.description("Largest attachment")).contains("must fit");
    assertThat(mail.pages()).containsAtLeast("General", " Attachments!", " Limits!");

    tree.type("Largest attachment", "5");
    assertThat(tree.description("Quota")).isEmpty();
    assertThat(mail.panel.apply()).isTrue();
  }

  @Test
  void aBrokenRuleDoesNotTurnToALockedSetting() throws IOException {
    open("");
    mail.change(mail.policy, "largestAttachment = 20\n");
    tree.type("Quota", "5");
    assertThat(mail.panel.apply()).isFalse();
    assertThat(tree.headings()).contains("Quota");
    assertThat(tree.description("Largest attachment")).startsWith("Managed");
  }

  @Test
  void aBrokenRuleOfAnItemSelectsThatItemWhereverItHasMoved() throws IOException {
    open("[filter.1]\nrecipient = a\n[filter.2]\nrecipient = b\n");
    tree.type("Smallest", "10");
    tree.press("Move down: Filter");
    tree.select("Filter", 0);
    assertThat(mail.panel.apply()).isFalse();
    assertThat(tree.text("Recipient")).isEqualTo("a");
    assertThat(tree.description("Largest")).isEqualTo("These values do not go together.");
    assertThat(tree.description("Recipient")).isEmpty();
  }

  @Test
  void aRestartIsAnnouncedBesideTheControlAndAfterApply() throws IOException {
    open("");
    assertThat(tree.description("Check spelling")).isEqualTo("Needs a restart");
    tree.type("Signature", "Bye");
    assertThat(mail.panel.apply()).isTrue();
    tree.press("Check spelling");
    assertThat(tree.paragraphs()).doesNotContain("Restart");
    assertThat(mail.panel.apply()).isTrue();
    assertThat(tree.paragraphs())
        .endsWith("Restart Mail for these changes to take effect: Check spelling");
  }

  @Test
  void untickingAnOptionalSectionSaysThatItsValuesWillGo() throws IOException {
    open("[connection.tunnel]\ngateway = g\n");
    tree.press("Tunnel");
    assertThat(tree.description("Tunnel")).contains("will be deleted");
    assertThat(mail.panel.apply()).isTrue();
    assertThat(tree.description("Tunnel")).isEmpty();
  }

  @Test
  void anUnsavedOptionalSectionKeepsItsInputWhileItIsUnticked() throws IOException {
    open("");
    tree.press("Tunnel");
    tree.type("Gateway", "g");
    tree.press("Tunnel");
    tree.press("Tunnel");
    assertThat(tree.text("Gateway")).isEqualTo("g");
  }

  @Test
  void aNewEntryShowsNoErrorAndKeepsItsControlsOnceItIsSaved() throws IOException {
    open("");
    tree.press("Add: Account");
    assertThat(tree.description("Address")).isEmpty();
    tree.typeInCell("Account", 0, 0, "home");
    tree.type("Address", "a");
    JTextField address = tree.find(JTextField.class, "Address");
    assertThat(mail.panel.apply()).isTrue();
    assertThat(tree.find(JTextField.class, "Address")).isSameInstanceAs(address);
    assertThat(tree.find(JTable.class, "Account").isEditing()).isFalse();
  }

  @Test
  void whatDoesNotBlockApplyIsNotRed() throws IOException {
    open("[account.a]\naddress = a\n");
    mail.change(mail.user, "quota = much\nlaunches = many\n[account.a]\naddress = a\n");
    tree.press("Reset: Address");
    assertThat(messagesIn(Look.error())).isEmpty();
    assertThat(messagesIn(Look.warning())).containsMatch("(?s)Cannot be reset.*much.*many");
    tree.type("Your name", "Kim");
    assertThat(mail.panel.apply()).isTrue();
  }
}
