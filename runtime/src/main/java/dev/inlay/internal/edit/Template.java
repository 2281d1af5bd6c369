package dev.inlay.internal.edit;

import dev.inlay.StoreValue;
import dev.inlay.convert.BadValueException;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.state.ComputedDefaults;
import java.util.ArrayList;
import java.util.List;

/** Shows the settings that the user's store lacks as comments. */
final class Template {
  private Template() {}

  static void write(Workspace space) {
    for (Address setting : space.stack.schema.settings()) {
      if (setting.isFixed()) {
        space.patch.suggest(setting, example(space, setting));
      } else {
        suggestInEntries(space, setting);
      }
    }
  }

  /** Adds lines only to entries that the user has, since a new header would create an entry. */
  private static void suggestInEntries(Workspace space, Address declared) {
    for (Address section :
        declared.isEntry() ? List.<Address>of() : instancesOf(space, declared.parent())) {
      Address setting = declared.below(section);
      space.patch.suggest(setting, example(space, setting));
    }
  }

  private static List<Address> instancesOf(Workspace space, Address declared) {
    if (declared.isFixed()) {
      return List.of(declared);
    }
    var instances = new ArrayList<Address>();
    for (Address parent : instancesOf(space, declared.parent())) {
      if (space.patch.find(parent) instanceof StoredSection node) {
        node.children(parent).stream()
            .filter(child -> child.member().equals(declared.member()))
            .filter(child -> !declared.isEntry() || !parent.member().hasNamedEntries())
            .forEach(instances::add);
      }
    }
    return instances;
  }

  /** Returns the default as it was declared, so that {@code ~/notes} stays portable. */
  private static StoreValue example(Workspace space, Address setting) {
    Declaration member = setting.member();
    String text = member.defaultText();
    Object value =
        member.defaultBody() != null
            ? ComputedDefaults.toShow(space.lookup(), setting)
            : text == null ? null : member.defaultValue();
    if (value == null || setting.isSecret()) {
      return StoreValue.ofText("");
    }
    List<StoreValue> words =
        text == null || member.type().form() == StoreValue.Form.BOOLEAN
            ? List.of()
            : List.of(StoreValue.ofText(text));
    try {
      return space.patch.store().spellingOf(setting).write(value, words);
    } catch (BadValueException beyondTheFilesProgram) {
      return StoreValue.ofText("");
    }
  }
}
