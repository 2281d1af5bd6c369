package dev.inlay.store;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.Store;
import dev.inlay.StoreContents;
import dev.inlay.ini.IniDialect;
import dev.inlay.ini.IniDocument;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The stores that never change. */
final class FixedStores {
  private FixedStores() {}

  record IniText(String text, IniDialect dialect) implements Store {
    @Override
    public String location() {
      return "<text>";
    }

    @Override
    public StoreContents read() {
      return IniDocument.parse(text, dialect).toStoreContents(location());
    }

    /** Leaves out the text, which may hold secrets. */
    @Override
    public String toString() {
      return location();
    }
  }

  record IniResource(Class<?> anchor, String name, IniDialect dialect) implements Store {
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
      // A resource ships with the program, so its absence is more likely a slip than a choice.
      String doubt =
          anchor.getModule().isNamed()
              ? "no such resource, or its module does not open its package to dev.inlay.runtime"
              : "no such resource";
      return StoreContents.of(List.of(), List.of())
          .withProblems(List.of(Problem.warning(location(), doubt)));
    }
  }

  /** Stands in for the user's file when there is no folder for it. */
  record Homeless(String location, String remedy) implements Store {
    @Override
    public StoreContents read() {
      return StoreContents.of(List.of(), List.of());
    }

    @Override
    public StoreContents update(Edit edit) {
      throw new ConfigException(location, "the user has no usable home folder; " + remedy);
    }
  }
}
