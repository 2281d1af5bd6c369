package dev.inlay.internal.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.ConfigException;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A secret that a variable such as {@code APP_PASSWORD_FILE} supplies from a file.
 *
 * @param text what the file holds, or null if it cannot be read
 * @param fault why it cannot
 */
public record SecretFile(String key, String location, @Nullable String text, String fault)
    implements StoreEntry {
  static final String SUFFIX = "_file";

  private static final int LARGEST = 1 << 20;

  static StoreEntry read(StoreEntry variable) {
    String name = variable.value(StoreValue.Form.WORD).text();
    String text = null;
    String fault = "";
    try (InputStream in = Files.newInputStream(Path.of(name))) {
      byte[] bytes = in.readNBytes(LARGEST + 1);
      if (bytes.length > LARGEST) {
        fault = "is larger than 1 MiB";
      } else {
        // An editor's mark and the line end that echo adds are no part of a secret.
        text =
            UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes))
                .toString()
                .replaceAll("\\A\ufeff|\r?\n\\z", "");
      }
    } catch (CharacterCodingException e) {
      fault = "is not in UTF-8";
    } catch (NoSuchFileException | InvalidPathException e) {
      fault = "does not exist";
    } catch (AccessDeniedException e) {
      fault = "cannot be read: permission denied";
    } catch (IOException e) {
      fault = "cannot be read";
    }
    return new SecretFile(variable.key(), variable.location(), text, fault);
  }

  @Override
  public String section() {
    return "";
  }

  /** The message leaves out the file's name, which by a slip may be the secret itself. */
  @Override
  public StoreValue value(StoreValue.Form form) {
    if (text == null) {
      throw new ConfigException(location, "the file that this variable names " + fault);
    }
    return StoreValue.ofText(text).asLiteral();
  }

  @Override
  public String toString() {
    return location;
  }
}
