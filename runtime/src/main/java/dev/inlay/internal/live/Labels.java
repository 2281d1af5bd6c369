package dev.inlay.internal.live;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.convert.BadValueException;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.schema.ShownAs;
import dev.inlay.internal.text.NameInWords;
import java.util.Collection;
import java.util.Optional;

/** Puts names into words for people. */
final class Labels {
  private Labels() {}

  /** Returns the declared label of a member, or else the last part of its name in words. */
  static String of(Address address) {
    if (!address.isEntry()) {
      ShownAs declared = address.member().shownAs();
      return declared == null || declared.label().isEmpty()
          ? NameInWords.of(address.key())
          : declared.label();
    }
    Declaration container = address.parent().member();
    return container.hasNamedEntries()
        ? ofKey(container, address.key())
        : (of(address.parent()) + " " + address.key()).strip();
  }

  /** Returns the label of an entry's key. A free key is the user's own, and stays as it is. */
  static String ofKey(Declaration container, String key) {
    ValueType<Object> keyType = container.keyType();
    return keyType == null ? key : ofChoice(container, keyType, key);
  }

  /** Returns the label that a member declares for a choice of a type, or else that in words. */
  static String ofChoice(Declaration member, ValueType<Object> type, String choice) {
    Object value;
    try {
      value = type.parse(choice);
    } catch (BadValueException noChoice) {
      return NameInWords.of(choice);
    }
    if (value instanceof Optional<?> optional && optional.isPresent()) {
      value = optional.get();
    }
    if (value instanceof Collection<?> items && items.size() == 1) {
      value = items.iterator().next();
    }
    // An ordinal, or a converter's text, may say nothing to a reader.
    String name =
        value instanceof Enum<?> constant
            ? NameInWords.ofConstant(constant.name())
            : NameInWords.of(choice);
    return requireNonNullElse(member.labelOf(value), name);
  }
}
