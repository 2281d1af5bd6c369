package dev.inlay.internal.store.file;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.ini.IniDialect;
import dev.inlay.ini.IniDocument;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** An INI file that ships with the program. */
public record IniResourceStore(Class<?> anchor, String name, IniDialect dialect) implements Store {
  @Override
  public String location() {
    String folder = anchor.getPackageName().replace('.', '/');
    boolean absolute = name.startsWith("/");
    return "classpath:" + (absolute ? name : (folder.isEmpty() ? "" : "/" + folder) + "/" + name);
  }

  @Override
  public StoreContents read() {
    try (InputStream in = anchor.getResourceAsStream(name)) {
      if (in != null) {
        return IniDocument.read(in, location(), dialect).toStoreContents(location());
      }
    } catch (IOException e) {
      throw new ConfigException(location(), "cannot be read: " + e.getMessage(), e);
    }
    // A resource ships with the program, so its absence is probably a mistake.
    String warning =
        anchor.getModule().isNamed()
            ? "no such resource, or its module does not open its package to dev.inlay.runtime"
            : "no such resource";
    return StoreContents.of(List.of(), List.of())
        .withProblems(List.of(Problem.warning(location(), warning)));
  }
}
