package dev.inlay.swing;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Invariant;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.ShownAs;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A configuration that uses every element of {@code @ShownAs}, and rules that span pages. */
@Configuration(name = "mail")
interface MailConfig {
  /** Name that recipients see. */
  @Default("Anonymous")
  @ShownAs(label = "Your name")
  String sender();

  @Default("10")
  @ShownAs(page = "Composing/Attachments")
  int largestAttachment();

  @Default("100")
  @ShownAs(page = "Storage/Limits")
  int quota();

  @Default("0")
  @ShownAs(hidden = true)
  int launches();

  /** How messages are written. */
  @Section
  @ShownAs(label = "composing") // The page "Composing" above is this section's, despite the case.
  Composing composing();

  @Section
  Connection connection();

  @Section("account")
  Map<String, Account> accounts();

  @Section("filter")
  List<Filter> filters();

  @Section
  Map<String, String> headers();

  @Section
  @ShownAs(hidden = true)
  Placement placement();

  @Invariant
  default void anAttachmentFitsTheQuota() {
    if (largestAttachment() > quota()) {
      throw new IllegalStateException("an attachment must fit the quota");
    }
  }

  enum Format {
    @ShownAs(label = "Text only")
    PLAIN,
    @ShownAs(label = "Rich text")
    HTML
  }

  interface Composing {
    @Default("plain")
    Format format();

    @Default("Regards")
    String signature();

    @Default("72")
    @ShownAs(hidden = true)
    int lastWidth();

    @Default("false")
    @ShownAs(needsRestart = true)
    boolean checkSpelling();
  }

  interface Connection {
    @Default("false")
    boolean useProxy();

    @Default("8080")
    @ShownAs(enabledBy = "useProxy")
    int proxyPort();

    @Default("true")
    @ShownAs(enabledBy = "useProxy")
    boolean logIn();

    @Secret
    @ShownAs(enabledBy = "logIn")
    Optional<String> password();

    @Section
    @ShownAs(enabledBy = "useProxy")
    Map<String, String> exceptions();

    @Section
    Optional<Tunnel> tunnel();
  }

  interface Tunnel {
    String gateway();
  }

  interface Account {
    String address();

    @Secret
    Optional<String> token();

    @Default("0")
    @ShownAs(hidden = true)
    int lastSeen();
  }

  interface Filter {
    @Default("false")
    boolean forward();

    @ShownAs(enabledBy = "forward")
    String recipient();

    @Default("0")
    int smallest();

    @Default("9")
    int largest();

    @Invariant
    default void sizesAreInOrder() {
      if (smallest() > largest()) {
        throw new IllegalStateException();
      }
    }
  }

  interface Placement {
    @Default("800")
    int width();
  }
}
