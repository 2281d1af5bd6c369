package dev.inlay.internal.resolve;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Problem;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.convert.BadValueException;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Messages;
import dev.inlay.internal.state.Candidate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the keys of one store give a setting once its type has read them: a value, a blank, or a
 * fault. Immutable.
 */
public final class ParsedValue {
  private final MatchedStore store;
  private final Address setting;
  private final StoreEntry first;
  private final List<StoreValue> texts = new ArrayList<>(1);
  private final @Nullable InterpolatedSettings interpolated;
  private final @Nullable Expansion expansion;
  private @Nullable Object value;

  /** The entry that {@link #fault} or {@link #doubt} is about. */
  private StoreEntry blamed;

  private @Nullable String fault;
  private @Nullable String doubt;

  /** Reads the keys that count for a setting, of which there is at least one. */
  public ParsedValue(MatchedStore store, Address setting, List<StoredKey> keys) {
    this(store, setting, keys, null);
  }

  /** Reads them, and follows their references if there is an expansion to do that. */
  ParsedValue(
      MatchedStore store, Address setting, List<StoredKey> keys, @Nullable Expansion expansion) {
    this.expansion = expansion;
    this.store = store;
    this.setting = setting;
    first = keys.get(0).entry();
    blamed = first;
    interpolated = store.hasInterpolation() ? new InterpolatedSettings(store, setting) : null;
    ValueType<Object> type = expansion == null ? store.typeOf(setting) : expansion.typeIn(store);
    StoreEntry entry = first;
    try {
      for (StoredKey key : keys) {
        entry = key.entry();
        ValueType<Object> own = key.isItem() ? type.itemType() : type;
        StoreValue text = textOf(key, own);
        if (!own.isBlank(text)) {
          texts.add(key.isItem() ? asList(text) : text);
          // A bad item is reported on its own line. No list takes a key that stands alone.
          value = (text.kind() == StoreValue.Kind.NONE ? type : own).read(List.of(text));
          noteDoubt(entry, formOf(own, text), own.doubt(text));
        }
        note(entry, own.misreading(text));
      }
      if (texts.size() > 1 || (!texts.isEmpty() && keys.get(0).isItem())) {
        value = type.read(texts);
      } else if (texts.isEmpty() && !store.layers().isBlankUnset()) {
        value = type.blank().orElse(null);
      }
    } catch (BadValueException e) {
      fail(entry, Messages.badValue(setting, e, refersToSecret()));
    } catch (ConfigException e) {
      fail(entry, setting.name() + ": " + e.problems().get(0).message());
    }
  }

  /** Returns all that a store has for a setting, which {@link #texts} does only up to a bad one. */
  public static List<StoreValue> textsOf(MatchedStore store, Address setting) {
    return store.winners(setting).stream()
        .flatMap(key -> new ParsedValue(store, setting, List.of(key)).texts.stream())
        .toList();
  }

  /** Returns the value, or null if it is bad or a blank that leaves it to the next layer. */
  public @Nullable Object value() {
    return value;
  }

  /** Returns what is stored, decrypted and without blanks. */
  public List<StoreValue> texts() {
    return texts;
  }

  /** Returns true if the value is bad and has references, so that a write must not keep them. */
  public boolean hasBadReference() {
    return fault != null && expansion != null && expansion.hasReferences();
  }

  /** Returns true if a dialect's interpolation has brought a secret into the text. */
  public boolean refersToSecret() {
    return interpolated != null && interpolated.includesSecret();
  }

  /**
   * Returns what the dialect's interpolation has put into the text, or null if the store has none.
   */
  @Nullable InterpolatedSettings interpolated() {
    return interpolated;
  }

  @Nullable Candidate candidate() {
    if (value == null && fault == null) {
      return null;
    }
    StoreEntry place = fault != null ? blamed : first;
    return expansion != null && expansion.hasReferences()
        ? new Candidate(
            store.layer(), store.location(), expansion.asWritten(place), value, false, true)
        : new Candidate(store.layer(), store.location(), place, value, refersToSecret(), false);
  }

  /**
   * Returns what is wrong or doubtful.
   *
   * @param decides whether this store's value would be in force
   * @param stronger the winning value of a stronger store, if there is one
   */
  @Nullable Problem problem(boolean decides, @Nullable Candidate stronger) {
    if (fault != null && expansion == null && texts.stream().anyMatch(store::isToBeExpanded)) {
      return null; // One store alone cannot tell whether a value with references is good.
    }
    if (fault != null) {
      return decides
          ? Problem.error(blamed.location(), fault)
          : Problem.warning(blamed.location(), fault + "; a stronger layer hides it for now");
    }
    if (stronger != null
        && store.layer() == Layer.USER
        && !texts.isEmpty()
        && isBlankOverride(stronger)) {
      return Problem.warning(
          stronger.origin().location(),
          setting.name()
              + ": is empty, and so hides the user's value; if that is not meant, unset it");
    }
    if (expansion != null && expansion.mandatesEnvironment()) {
      return Problem.warning(
          first.location(),
          setting.name()
              + ": is mandated, but refers to env: or sys:, which whoever starts the program can"
              + " set");
    }
    return doubt == null ? null : Problem.warning(blamed.location(), setting.name() + ": " + doubt);
  }

  private boolean isBlankOverride(Candidate candidate) {
    return candidate.layer() == Layer.OVERRIDE
        && setting.member().type().blank().equals(Optional.ofNullable(candidate.value()));
  }

  private StoreValue textOf(StoredKey key, ValueType<Object> type) {
    StoreEntry entry = interpolated == null ? key.entry() : interpolated.following(key.entry());
    if (setting.isSecret() && Secrets.isEncrypted(entry)) {
      return Secrets.decrypt(entry, key.secretName(), store.layers());
    }
    Form form = type.form();
    StoreValue text = type.hasRepeatedKeys() ? entry.item(form) : entry.value(form);
    Form written = formOf(type, text);
    noteDoubt(entry, written, entry.doubt(written));
    return expansion == null ? text : expansion.noteText(entry, text);
  }

  /** Returns the form in which a text was written. A repeated key has that of a single item. */
  private static Form formOf(ValueType<Object> type, StoreValue text) {
    if (text.isRepeated() && type.hasRepeatedKeys()) {
      return type.form() == Form.TEXT_LIST ? Form.TEXT : Form.WORD;
    }
    return type.form();
  }

  /** Keeps the list's type from splitting the text of one numbered item at its commas. */
  private static StoreValue asList(StoreValue item) {
    return item.kind() == StoreValue.Kind.TEXT ? StoreValue.ofItems(List.of(item.text())) : item;
  }

  /** In the user's store, text that has no better spelling may well come from a setter. */
  private void noteDoubt(StoreEntry entry, Form form, Optional<String> raised) {
    if (raised.isPresent() && (store.layer() != Layer.USER || entry.canSettleDoubt(form))) {
      note(entry, raised);
    }
  }

  private void note(StoreEntry entry, Optional<String> raised) {
    if (doubt == null && raised.isPresent()) {
      doubt = raised.get();
      blamed = entry;
    }
  }

  private void fail(StoreEntry entry, String message) {
    value = null;
    blamed = entry;
    fault = message;
  }
}
