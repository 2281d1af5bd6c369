package dev.inlay.internal.edit;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Problem;
import dev.inlay.StoreChange;
import dev.inlay.StoreValue;
import dev.inlay.convert.BadValueException;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.match.Directives;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.ProblemList;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.resolve.ParsedValue;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.text.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Copies settings from some stores to another. Each value is written anew by its type, so that it
 * takes the target's native form: {@code 8080} in a file becomes a DWORD in the registry.
 *
 * @param values the resolved section or list
 * @param sources the stores that it was resolved from
 * @param which picks the settings
 */
public record Copy(Resolved values, List<MatchedStore> sources, Predicate<Resolved> which) {
  /** Copies the values to the contents of a store, and returns the changes. */
  public List<StoreChange> to(MatchedStore target) {
    var patch = new Patch(target, new Undo(), UnaryOperator.identity());
    to(patch);
    if (target.layers().isExpandingReferences()) {
      completeReferences(patch);
    }
    return patch.finish();
  }

  /** Adds the undeclared keys that the copied texts refer to, and refuses to expose a secret. */
  private void completeReferences(Patch patch) {
    var referred = new ReferredKeys(sources, patch);
    for (Resolved setting : values.settings().filter(which).toList()) {
      StoreValue text = unexpandedText(setting.address());
      if (text != null) {
        UnexpandedText.requireNoPlainSecret(patch.store(), setting.address(), text);
        referred.copyFor(setting.address(), text.text());
      }
    }
  }

  /**
   * Lists the bad values among those picked, which a copy would lose. Text with references is
   * copied as it is, and may well refer to another layer.
   */
  public List<Problem> errors() {
    return values
        .settings()
        .filter(which)
        .filter(setting -> !setting.shadowed().isEmpty() && !setting.hasReferences())
        .map(Resolved::problem)
        .filter(problem -> problem != null && ProblemList.isError(problem))
        .toList();
  }

  void to(Patch patch) {
    copy(values, patch);
  }

  private void copy(Resolved node, Patch patch) {
    Address address = node.address();
    if (address.member().isSetting()) {
      copySetting(node, patch);
      return;
    }
    // An item stays though it is empty, so that those after it keep their positions.
    if (!address.isItem()
        && node.settings().findAny().isPresent()
        && node.settings().noneMatch(which)) {
      return;
    }
    if (address.isEntry()) {
      patch.addEntry(address);
    } else if (address.member().isContainer()) {
      prepare(node, patch);
    }
    node.children().stream()
        .filter(child -> !child.isAbsent() || child.hasReferences())
        .forEach(child -> copy(child, patch));
  }

  /** Carries what a container hides over, and makes room for a list, which is copied whole. */
  private void prepare(Resolved container, Patch patch) {
    Address address = container.address();
    StoredKey hiding =
        sources.stream()
            .map(source -> source.findSection(address))
            .map(node -> node == null ? null : node.hidingKey())
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (address.member().isSectionList()
        && (hiding != null || container.entryCount() > 0)
        && patch.find(address) != null) {
      patch.setItems(address, List.of());
    }
    if (hiding != null) {
      boolean isNamed = address.member().hasNamedEntries();
      patch.setHiding(
          address,
          isNamed ? StoreValue.ofItems(Directives.hiddenNames(hiding)) : StoreValue.ofText(""));
    }
    var names = new HashSet<String>();
    for (Resolved entry : container.present()) {
      if (!names.add(Names.fold(entry.address().key()))
          && !patch.store().contents().hasExactNames()
          && address.member().keyType() == null) {
        throw new ConfigException(
            patch.store().location(),
            Messages.oneLine(entry.address().name())
                + ": this store cannot tell it from its spelling in another case");
      }
    }
  }

  /**
   * Keeps the user's own words, so that {@code ~/notes} stays portable. A boolean takes the
   * target's.
   */
  private void copySetting(Resolved setting, Patch patch) {
    Address address = setting.address();
    StoreValue unexpanded =
        patch.store().layers().isExpandingReferences() ? unexpandedText(address) : null;
    if (unexpanded != null) {
      if (which.test(setting)) {
        patch.put(address, unexpanded);
      }
      return;
    }
    if (setting.isMissing()
        || setting.winner().layer() == Layer.APPLICATION_DEFAULT
        || !which.test(setting)) {
      return;
    }
    ValueType<Object> type = patch.store().typeOf(address);
    boolean refersToSecret = setting.winner().isFromSecret() && !address.isSecret();
    if (refersToSecret && protectsSecrets(patch)) {
      throw new ConfigException(
          setting.winner().origin().location(),
          Messages.oneLine(address.name())
              + ": refers to a secret, which a copy of it would hold as plain text;"
              + " leave the setting out, or make it a @Secret");
    }
    List<StoreValue> words =
        sources.stream()
            .filter(
                source ->
                    type.form() != StoreValue.Form.BOOLEAN && !source.winners(address).isEmpty())
            .map(source -> new ParsedValue(source, address, source.winners(address)).texts())
            .findFirst()
            .orElse(List.of());
    try {
      StoreValue text = type.write(setting.valueForCaller(), words);
      if (type.misreading(text).isEmpty()) {
        patch.put(address, text);
      } else {
        copyAbsence(address, patch);
      }
    } catch (BadValueException e) {
      throw new ConfigException(
          patch.store().location(), Messages.badValue(address, e, refersToSecret));
    }
  }

  /** Returns the text of the strongest source that has a setting, if that text has references. */
  private @Nullable StoreValue unexpandedText(Address setting) {
    return sources.stream()
        .filter(source -> !source.winners(setting).isEmpty())
        .findFirst()
        .map(
            source ->
                UnexpandedText.of(source.typeOf(setting), ParsedValue.textsOf(source, setting)))
        .orElse(null);
  }

  /** Copies an empty {@code Optional} for a program to which no value is no line, such as git. */
  private static void copyAbsence(Address setting, Patch patch) {
    Declaration member = setting.member();
    String defaultText = member.defaultText();
    if (member.defaultBody() != null || (defaultText != null && !defaultText.isBlank())) {
      throw new ConfigException(
          patch.store().location(),
          Messages.oneLine(setting.name())
              + ": an empty value cannot be copied, because the file's program does not take a"
              + " blank for no value, and without a line the default would apply");
    }
    patch.remove(setting);
  }

  /** Returns true if the copy is to encrypt its secrets, or to leave some out. */
  private boolean protectsSecrets(Patch patch) {
    return patch.store().layers().secretKey().isPresent()
        || !values.settings().filter(setting -> setting.address().isSecret()).allMatch(which);
  }
}
