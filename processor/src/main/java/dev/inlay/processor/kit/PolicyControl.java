package dev.inlay.processor.kit;

import dev.inlay.convert.BadValueException;
import dev.inlay.convert.Types;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.text.Names;
import dev.inlay.processor.model.BuiltInType;
import dev.inlay.processor.model.ItemType;
import dev.inlay.processor.model.MemberModel.Setting;
import dev.inlay.processor.model.TypeModel;
import dev.inlay.processor.model.TypeModel.Wrapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What an administrator fills in. Each starts out at the setting's default, where it can. */
sealed interface PolicyControl {
  /** A DWORD of 1 or 0. */
  record CheckBox(String valueName, String label, boolean checked) implements PolicyControl {}

  /** A DWORD, which is unsigned. Intune has no control for a QWORD. */
  record NumberBox(String valueName, String label, long min, long max, long initial)
      implements PolicyControl {}

  /**
   * One of some strings, of which the empty one means no value. Some may have labels.
   *
   * @param areNumbers whether each is stored as a DWORD
   */
  record DropDown(
      String valueName,
      String label,
      List<String> choices,
      Map<String, String> choiceLabels,
      int initial,
      boolean areNumbers)
      implements PolicyControl {}

  /** A string, in which a path may have {@code %VARIABLES%}. */
  record TextBox(String valueName, String label, boolean required, boolean expands, String initial)
      implements PolicyControl {}

  /** A MULTI_SZ. */
  record Lines(String valueName, String label) implements PolicyControl {}

  /**
   * Strings that are named by a prefix and a number from 1, and replace all values of their key.
   */
  record NumberedValues(String prefix, String label) implements PolicyControl {}

  /** Names and plain strings, which become the values of a key. Intune cannot make them expand. */
  record Entries() implements PolicyControl {}

  /**
   * Returns Windows' own numbered list, if it fits. That counts from 1, and deletes the other
   * values of its key, so the setting must be the only one there.
   */
  static Optional<PolicyControl> numberedValues(KitSection section, Setting setting) {
    return setting
        .numbering()
        .filter(form -> form.ending(0).equals(form.sign() + "1") && section.hasOneValue())
        .map(form -> new NumberedValues(setting.label().name() + form.sign(), titleOf(setting)));
  }

  /** Chooses the narrowest control that can give the setting each of its values. */
  static PolicyControl of(Setting setting) {
    String name = setting.label().name();
    TypeModel type = setting.type();
    if (KitText.isNativeList(type)) {
      return new Lines(name, titleOf(setting));
    }
    if (type.item() == BuiltInType.BOOLEAN && type.wrapper() == Wrapper.NONE) {
      return new CheckBox(
          name,
          titleOf(setting),
          setting.defaultText().map(Types.ofBoolean()::parse).orElse(false));
    }
    return numberBox(setting).or(() -> dropDown(setting)).orElseGet(() -> textBox(setting));
  }

  private static String titleOf(Setting setting) {
    return KitText.title(setting.label());
  }

  /** A number box can be neither negative, nor blank, nor beyond 32 bits. */
  private static Optional<PolicyControl> numberBox(Setting setting) {
    TypeModel type = setting.type();
    Number greatest =
        Map.<ItemType, Number>of(
                BuiltInType.BYTE, Byte.MAX_VALUE,
                BuiltInType.SHORT, Short.MAX_VALUE,
                BuiltInType.INT, Integer.MAX_VALUE,
                BuiltInType.LONG, Long.MAX_VALUE)
            .get(type.item());
    if (greatest == null || type.wrapper() != Wrapper.NONE || type.min().isEmpty()) {
      return Optional.empty();
    }
    ValueType<Long> number = Types.ofLong();
    long min = number.parse(type.min());
    long max = type.max().isEmpty() ? greatest.longValue() : number.parse(type.max());
    long initial = setting.defaultText().map(number::parse).orElse(min);
    return min < 0 || max > Integer.MAX_VALUE
        ? Optional.empty()
        : Optional.of(new NumberBox(setting.label().name(), titleOf(setting), min, max, initial));
  }

  private static Optional<PolicyControl> dropDown(Setting setting) {
    TypeModel type = setting.type();
    if (type.isCollection()) {
      return Optional.empty();
    }
    var candidates = new ArrayList<String>();
    boolean areOrdinals = false;
    if (type.item() instanceof ItemType.Choice choice
        && choice.hasKnownSpellings()
        && (choice.isOrdered() || !type.hasRange())) {
      candidates.addAll(choice.spellings());
      areOrdinals = choice.form() == ItemType.ConstantForm.ORDINAL;
    } else if (type.item() == BuiltInType.BOOLEAN) {
      candidates.addAll(List.of("true", "false"));
    } else {
      return Optional.empty();
    }
    candidates.add("");
    ValueType<?> valueType = type.valueType();
    List<String> choices =
        candidates.stream().flatMap(text -> written(valueType, text).stream()).toList();
    // ADMX allows a choice 255 characters.
    if (choices.isEmpty() || choices.stream().anyMatch(choice -> choice.length() > 255)) {
      return Optional.empty();
    }
    int initial =
        written(valueType, setting.defaultText().orElse("")).map(choices::indexOf).orElse(0);
    return Optional.of(
        new DropDown(
            setting.label().name(),
            titleOf(setting),
            choices,
            KitText.choiceLabels(type.item()),
            initial,
            areOrdinals && !choices.contains("")));
  }

  /** Returns text as the type writes it, if the type admits it. */
  private static <T> Optional<String> written(ValueType<T> type, String text) {
    try {
      return Optional.of(type.format(type.parse(text)));
    } catch (BadValueException e) {
      return Optional.empty();
    }
  }

  private static PolicyControl textBox(Setting setting) {
    boolean expands = setting.type().isPath() && !setting.type().isCollection();
    String initial =
        setting
            .defaultText()
            .filter(
                text -> text.equals(Names.trim(KitText.printable(text))) && !text.contains("\n"))
            .filter(text -> !(expands && text.contains("%")))
            .orElse("");
    boolean required = setting.type().valueType().blank().isEmpty();
    return new TextBox(setting.label().name(), titleOf(setting), required, expands, initial);
  }
}
