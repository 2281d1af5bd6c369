package dev.inlay.internal.edit;

import dev.inlay.StoreValue;
import dev.inlay.convert.BadValueException;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.match.StoredSection;
import dev.inlay.internal.scalar.ReferenceText;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.state.ComputedDefaults;
import dev.inlay.store.Layers;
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

  /**
   * Returns true if <code>${</code> in a default would be taken for a reference once it is stored.
   * In a path that the layers resolve, it opens a variable in both places.
   */
  private static boolean needsEscapes(Declaration setting, Layers layers) {
    ValueType<Object> type = setting.type();
    return layers.isExpandingReferences()
        && (!layers.isResolvingPaths() || type.withPaths(System::getenv, null).equals(type));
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
      ValueType<Object> type = space.patch.store().spellingOf(setting);
      return (needsEscapes(member, space.stack.layers)
              ? type.withReferences(ReferenceText.NO_VALUES)
              : type)
          .write(value, words);
    } catch (BadValueException beyondTheFilesProgram) {
      return StoreValue.ofText("");
    }
  }
}
