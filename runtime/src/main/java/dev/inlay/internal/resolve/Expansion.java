package dev.inlay.internal.resolve;

import static java.util.Objects.requireNonNull;

import dev.inlay.ConfigException;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.convert.BadValueException;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.match.FlatNames;
import dev.inlay.internal.match.ItemNames;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.SecretFile;
import dev.inlay.internal.scalar.ReferenceText;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import dev.inlay.internal.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Follows the references in the value that one store has for one setting. For one thread.
 *
 * <p>A name is looked up as a variable or a property if it has that prefix, then as a setting, and
 * last as an undeclared key. Such a key has no type and no value in force, so its own references
 * are followed here too, under the rules of the setting that has asked for it.
 */
final class Expansion implements ReferenceText.Values {
  static final String TOO_DEEP = "references nest more than " + ReferenceText.MOST_DEPTH + " deep";

  private static final String VARIABLE = "env:";
  private static final String PROPERTY = "sys:";

  final Address setting;

  /** It narrows while an undeclared key of policy is expanded. */
  private ReferenceScope scope;

  /** The undeclared keys that are being expanded, outermost first. */
  private final List<StoreEntry> keys = new ArrayList<>();

  /** What they have expanded to, so that a key which is named many times is expanded once. */
  private final Map<List<Object>, String> expandedKeys = new HashMap<>();

  /** The setting's own texts, of which a list may have several. */
  private final List<StoreValue> written = new ArrayList<>(1);

  private boolean hasReferences;
  private boolean mandatesEnvironment;
  private @Nullable String failure;
  private int depth;
  private long growth;

  Expansion(ReferenceScope scope, Address setting) {
    this.scope = scope;
    this.setting = setting;
  }

  /** Returns the setting's type in a store, which follows references through this object. */
  ValueType<Object> typeIn(MatchedStore store) {
    return store.typeOf(setting, this);
  }

  static String cycleThrough(String name) {
    return "the references form a cycle through " + name;
  }

  /** Notes a text of the setting, and returns it. A secret's own file is taken as it is. */
  StoreValue noteText(StoreEntry entry, StoreValue stored) {
    StoreValue text = entry instanceof SecretFile ? ReferenceText.escape(stored) : stored;
    written.add(text);
    hasReferences |= ReferenceText.hasReference(text.text());
    return text;
  }

  /** Returns an entry at the place of another, whose value is all the text before expansion. */
  StoreEntry asWritten(StoreEntry place) {
    var text = new StringJoiner(", ");
    for (StoreValue part : written) {
      text.add(part.text());
    }
    return StoreEntry.of(
        place.section(), place.key(), StoreValue.ofText(text.toString()), place.location());
  }

  /** Returns true if the text so far has a reference, good or bad. */
  boolean hasReferences() {
    return hasReferences;
  }

  /** Returns true if policy has let a variable or a system property decide a part of the value. */
  boolean mandatesEnvironment() {
    return mandatesEnvironment;
  }

  /** Returns how many references lead from the setting to the name that is being looked up. */
  int level() {
    return keys.size() + 1;
  }

  /** Makes every reference fail from now on, including the one that is being followed. */
  void fail(String cause) {
    failure = failure != null ? failure : cause;
  }

  @Override
  public @Nullable String valueOf(String name) {
    hasReferences = true;
    reachDepth(level());
    if (name.startsWith(VARIABLE) || name.startsWith(PROPERTY)) {
      return ofEnvironment(name);
    }
    String value = ofSetting(name);
    return value != null ? value : ofUndeclaredKey(name);
  }

  @Override
  public void noteGrowth(int characters) {
    growth += characters;
    ReferenceText.requireWithinLimits(0, growth);
  }

  /** Notes the length of a chain of references, and throws if this expansion cannot succeed. */
  private void reachDepth(int reached) {
    depth = Math.max(depth, reached);
    if (failure != null || depth > ReferenceText.MOST_DEPTH) {
      throw new IllegalArgumentException(failure != null ? failure : TOO_DEEP);
    }
  }

  private @Nullable String ofEnvironment(String name) {
    mandatesEnvironment |= scope.isOfPolicy();
    boolean isVariable = name.startsWith(VARIABLE);
    String own = name.substring(name.indexOf(':') + 1);
    refuseSecret(name, scope.hasSecretAt(isVariable ? own : "-D" + own));
    return own.isEmpty() ? null : isVariable ? System.getenv(own) : System.getProperty(own);
  }

  private void refuseSecret(String name, boolean holdsSecret) {
    if (holdsSecret && !setting.isSecret()) {
      throw new IllegalArgumentException(
          name + " holds a secret, and only a @Secret may refer to one");
    }
  }

  private @Nullable String ofSetting(String name) {
    String fault = ItemNames.faultOfReference(setting.root(), name);
    if (fault != null) {
      throw new IllegalArgumentException(name + " cannot be followed, since " + fault);
    }
    Address address = FlatNames.settingNamed(setting.root(), name);
    Resolved target = address == null ? null : scope.values.find(address);
    if (target == null) {
      return null;
    }
    Expansion behind = target.winner().hasReferences() ? scope.expansionOf(target.address()) : null;
    reachDepth(level() + (behind == null ? 0 : behind.depth));
    mandatesEnvironment |= behind != null && behind.mandatesEnvironment && scope.isOfPolicy();
    refuseSecret(name, target.address().isSecret() || target.winner().isFromSecret());
    Object value = target.value();
    return value == null ? null : textOf(target, value);
  }

  /**
   * Returns a setting's text as it is stored, so that {@code 90s} does not become {@code 1m 30s}.
   * If that text is not the value by itself, as when it is encrypted or has references, this
   * formats the value.
   */
  private static String textOf(Resolved target, Object value) {
    ValueType<Object> type = target.address().member().type();
    StoreEntry entry = target.winner().entry();
    try {
      StoreValue stored = entry == null ? null : entry.value(type.form());
      String text =
          stored == null
              ? target.address().member().defaultText()
              : stored.spelling().orElse(stored.text());
      text = text == null || type.form() == Form.TEXT ? text : Names.trim(text);
      if (text != null && target.hasValue(type.parse(text))) {
        return text;
      }
    } catch (BadValueException | ConfigException isNoValueByItself) {
      // The value is formatted below.
    }
    return type.format(value);
  }

  private @Nullable String ofUndeclaredKey(String name) {
    MatchedStore holder = scope.useKey(name);
    if (holder == null) {
      return null;
    }
    StoreEntry key = requireNonNull(holder.undeclaredKeys().best(name)).entry;
    if (keys.contains(key)) {
      throw new IllegalArgumentException(cycleThrough(name));
    }
    String text = expandedKeys.get(List.of(scope, key));
    if (text == null) {
      text = expand(holder, key);
      expandedKeys.put(List.of(scope, key), text);
    }
    return text;
  }

  private String expand(MatchedStore holder, StoreEntry key) {
    ReferenceScope outer = scope;
    scope = outer.forValuesOf(holder);
    keys.add(key);
    try {
      if (Secrets.isEncrypted(key)) {
        throw new IllegalArgumentException(key.key() + " is encrypted, but is no @Secret");
      }
      Form form = setting.member().type().form();
      boolean isText = form == Form.TEXT || form == Form.TEXT_LIST;
      return ReferenceText.expand(key.value(isText ? Form.TEXT : Form.WORD).text(), this, false);
    } catch (ConfigException unreadable) {
      throw new IllegalArgumentException(unreadable.getMessage(), unreadable);
    } finally {
      keys.remove(keys.size() - 1);
      scope = outer;
    }
  }
}
