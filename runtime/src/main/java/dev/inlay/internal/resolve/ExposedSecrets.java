package dev.inlay.internal.resolve;

import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.StoreValue;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.match.StoredTree;
import dev.inlay.internal.match.StoredTree.SettingKey;
import dev.inlay.internal.scalar.ReferenceText;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Warns of secrets that stand as plain text in a user's file that other users can read. A new file
 * is private, but a save keeps the permissions of one that exists.
 *
 * <p>A secret that somebody typed draws the warning only if other users can also reach the file
 * through its folders. Once the program has saved one there itself, the file's own permissions
 * decide, since they go with it into every copy and backup. An instance serves the one thread whose
 * turn it is to read the store.
 */
public final class ExposedSecrets {
  private record PlainSecret(Address setting, String location, String text) {}

  private Set<String> beforeSave = Set.of();
  private boolean hasSavedOne;

  ExposedSecrets() {}

  /** Logs the warnings about a copy of the user's values that has just been saved. */
  public static void logFor(MatchedStore copy) {
    Log.problems(warnings(copy, true));
  }

  void beforeSave(MatchedStore part) {
    beforeSave = textsIn(part);
  }

  void afterSave(MatchedStore part) {
    hasSavedOne |= !beforeSave.containsAll(textsIn(part));
    beforeSave = Set.of();
  }

  void reportIn(MatchedStore part) {
    part.problems().addAll(warnings(part, hasSavedOne));
  }

  private static List<Problem> warnings(MatchedStore part, boolean wasSaved) {
    List<PlainSecret> secrets = secretsIn(part);
    Path file = secrets.isEmpty() ? null : SourceFile.of(part);
    var warnings = new ArrayList<Problem>();
    if (file != null && isReadableByOthers(file, wasSaved)) {
      for (PlainSecret secret : secrets) {
        warnings.add(
            Problem.warning(
                secret.location(),
                Messages.oneLine(secret.setting().name())
                    + ": is stored as plain text in a file that other users can read;"
                    + " restrict the file to its owner, as chmod 600 does"));
      }
    }
    return warnings;
  }

  private static Set<String> textsIn(MatchedStore part) {
    var texts = new HashSet<String>();
    for (PlainSecret secret : secretsIn(part)) {
      texts.add(secret.text());
    }
    return texts;
  }

  private static List<PlainSecret> secretsIn(MatchedStore part) {
    var secrets = new ArrayList<PlainSecret>();
    for (SettingKey stored :
        part.contents().isFile() ? StoredTree.keysOf(part) : List.<SettingKey>of()) {
      String text = stored.setting().isSecret() ? textOf(stored.key()) : "";
      boolean isElsewhere =
          part.layers().isExpandingReferences() && ReferenceText.isBareReference(text);
      if (!text.isEmpty() && !Secrets.isEncrypted(text) && !isElsewhere) {
        secrets.add(new PlainSecret(stored.setting(), stored.key().entry().location(), text));
      }
    }
    return secrets;
  }

  private static String textOf(StoredKey key) {
    try {
      return key.entry().value(StoreValue.Form.TEXT).text();
    } catch (ConfigException reportedAsABadValue) {
      return "";
    }
  }

  private static boolean isReadableByOthers(Path file, boolean inAnyFolder) {
    try {
      boolean isReadable = grantsEither(file, GROUP_READ, OTHERS_READ);
      Path folder = inAnyFolder ? null : file.toRealPath().getParent();
      for (; isReadable && folder != null; folder = folder.getParent()) {
        isReadable = grantsEither(folder, GROUP_EXECUTE, OTHERS_EXECUTE);
      }
      return isReadable;
    } catch (IOException | UnsupportedOperationException goneOrWithoutPosixPermissions) {
      return false;
    }
  }

  private static boolean grantsEither(Path path, PosixFilePermission one, PosixFilePermission other)
      throws IOException {
    Set<PosixFilePermission> granted = Files.getPosixFilePermissions(path);
    return granted.contains(one) || granted.contains(other);
  }
}
