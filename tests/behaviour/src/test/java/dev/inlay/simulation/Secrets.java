package dev.inlay.simulation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.whole.Scratch;
import dev.inlay.whole.TextFiles;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;

/** Looks for secrets where they must not be, and reads those that are properly encrypted. */
final class Secrets {
  /** Every secret begins with this, and nothing else contains it. */
  static final String MARK = "hunter2hunter2";

  private static final String ENCRYPTED = "inlay:v1:";
  private static final int NONCE_BYTES = 12;

  private Secrets() {}

  static void requireNoneIn(String place, Object shown) {
    String text = shown.toString();
    if (text.contains(MARK)) {
      throw Promise.SECRETS_KEPT.broken(
          "In %s: %s", place, text.lines().filter(line -> line.contains(MARK)).toList());
    }
  }

  static void requireNoneIn(Path file) {
    // Without its zeros, text in UTF-16 is found too.
    requireNoneIn("a file", new String(TextFiles.read(file), ISO_8859_1).replace("\0", ""));
  }

  /** Decrypts as the manual says that any program can. */
  static Contents decrypted(Contents stored) {
    return Contents.parse(stored.lines().stream().map(Secrets::decrypted).toList());
  }

  private static String decrypted(String line) {
    String[] nameAndText = line.split("=" + ENCRYPTED, 2);
    if (nameAndText.length == 1) {
      return line;
    }
    String name = nameAndText[0];
    String boundTo = name.replaceAll("\\.\\d+", "");
    byte[] bytes = Base64.getUrlDecoder().decode(nameAndText[1]);
    try {
      Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
      cipher.init(
          Cipher.DECRYPT_MODE, Scratch.KEY, new GCMParameterSpec(128, bytes, 0, NONCE_BYTES));
      cipher.updateAAD(boundTo.getBytes(UTF_8));
      byte[] plain = cipher.doFinal(bytes, NONCE_BYTES, bytes.length - NONCE_BYTES);
      return name + "=" + new String(plain, UTF_8);
    } catch (GeneralSecurityException e) {
      throw Promise.NOTHING_LOST.broken("%s can no longer be decrypted: %s", name, e);
    }
  }

  /** Collects what Inlay logs, stack traces included, and keeps it out of the build's output. */
  static final class Log extends Handler implements AutoCloseable {
    private final Logger logger = Logger.getLogger("dev.inlay");
    private final boolean usedParentHandlers = logger.getUseParentHandlers();
    private final Queue<String> entries = new ConcurrentLinkedQueue<>();

    void start() {
      logger.setUseParentHandlers(false);
      logger.addHandler(this);
    }

    void requireNoSecret() {
      requireNoneIn("the log", entries);
      entries.clear();
    }

    @Override
    public void publish(LogRecord entry) {
      entries.add(new SimpleFormatter().format(entry));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
      logger.removeHandler(this);
      logger.setUseParentHandlers(usedParentHandlers);
    }
  }
}
