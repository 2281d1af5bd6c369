package dev.inlay.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.inlay.StoreValue;
import dev.inlay.convert.BadValueException;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.match.MatchedStore;
import dev.inlay.internal.match.NameMatch;
import dev.inlay.internal.match.StoredKey;
import dev.inlay.internal.resolve.Lookup;
import dev.inlay.internal.resolve.ParsedValue;
import dev.inlay.internal.resolve.Secrets;
import dev.inlay.internal.scalar.ReferenceText;
import dev.inlay.internal.schema.Address;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides what text a new value gets in a store, and whether the store needs a change at all. */
final class Assignment {
  private Assignment() {}

  /**
   * Stores a value, and returns it.
   *
   * @param before the values in force, which references stand for
   * @param given the value, or null to parse the text
   * @param typed the text that somebody typed for it, if anybody did
   * @throws BadValueException if the type refuses it
   */
  static Object store(
      Patch patch, Lookup before, Address setting, @Nullable Object given, @Nullable String typed) {
    MatchedStore store = patch.store();
    boolean expands = store.layers().isExpandingReferences();
    ValueType<Object> type =
        expands ? store.typeOf(setting, before.referencesOf(setting)) : store.typeOf(setting);
    // When a deferred write is repeated, what its text refers to may have changed.
    boolean refers = expands && typed != null && ReferenceText.hasReference(typed);
    Object value = given != null && !refers ? given : type.parse(requireNonNull(typed));
    List<StoredKey> keys = patch.winners(setting);
    ParsedValue old = keys.isEmpty() ? null : before.parse(store, setting, keys);
    List<StoreValue> oldTexts = old == null || old.hasBadReference() ? List.of() : old.texts();
    StoreValue text = type.write(value, oldTexts);
    if (type.misreading(text).isPresent()) {
      // The file's program would misread this blank, so leave the key out, as git does.
      patch.remove(setting);
      return value;
    }

    // Store what was typed, unless it is just the text that a form got from text() and sent back.
    boolean keepsTypedText =
        refers
            || (typed != null
                && type.form() != StoreValue.Form.BOOLEAN
                && !typed.equals(setting.member().type().format(value))
                && !typed.equals(type.format(value)));
    if (keepsTypedText) {
      typed = expands ? UnexpandedText.keptIn(requireNonNull(typed), type, oldTexts) : typed;
      text = type.write(value, List.of(StoreValue.ofText(requireNonNull(typed))));
    }
    Object oldValue = old == null ? null : old.value();
    // A numbered list may have gaps to close, and its write leaves unchanged items alone.
    boolean isAlreadyStored =
        oldValue != null
            && (!setting.member().isNumbered() || (oldTexts.isEmpty() && !keys.get(0).isItem()))
            && type.same(oldValue, value)
            && oldTexts.stream().allMatch(stored -> type.misreading(stored).isEmpty())
            && keys.stream().noneMatch(key -> patch.isMisplaced(setting, key))
            && keys.get(0).spelling() < NameMatch.FORMER
            && (!keepsTypedText || (oldTexts.size() == 1 && oldTexts.get(0).text().equals(typed)))
            && !(Secrets.wouldEncrypt(setting, text, store.layers()) && isAnyPlain(patch, setting));
    if (!isAlreadyStored) {
      UnexpandedText.requireNoPlainSecret(store, setting, text);
      patch.put(setting, text);
    }
    return value;
  }

  private static boolean isAnyPlain(Patch patch, Address secret) {
    return !patch.keysOf(secret).stream().map(StoredKey::entry).allMatch(Secrets::isEncrypted);
  }
}
