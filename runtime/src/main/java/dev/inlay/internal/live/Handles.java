package dev.inlay.internal.live;

import dev.inlay.Setting;
import dev.inlay.Settings;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.state.State;
import java.util.function.Consumer;

/**
 * What generated code calls in order to make handles and edits. The methods return interfaces, so
 * that the JVM need not load the classes of the handles in order to verify a caller.
 */
public final class Handles {
  private Handles() {}

  public static <T> Setting<T> setting(State state, Address address) {
    return new SettingHandle<>(state, address);
  }

  public static Settings settings(State state, Address root) {
    return new SettingsHandle(state, root);
  }

  /** Runs an edit of a section. The body gets the state that sees the edit's own writes. */
  public static void edit(State state, Address section, Consumer<State> body) {
    Edits edits = new GroupHandle(state, section).writer();
    edits.edit(
        section,
        draft -> {
          body.accept(edits.current());
          return true;
        });
  }

  /** Returns the handle that suits a container. */
  public static Object container(State state, Address address) {
    Declaration member = address.member();
    if (!member.hasNamedEntries()) {
      return member.isSectionList()
          ? new SectionListHandle<>(state, address)
          : new OptionalSectionHandle<>(state, address);
    }
    return NamedEntriesHandle.of(state, address);
  }
}
