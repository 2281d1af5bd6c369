package dev.inlay.processor.kit;

import static java.util.stream.Collectors.joining;

import dev.inlay.StoreChange;
import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.ini.IniDocument;
import dev.inlay.internal.text.ListText;
import dev.inlay.internal.text.NameInWords;
import dev.inlay.internal.text.Names;
import dev.inlay.processor.model.Deprecation;
import dev.inlay.processor.model.ItemType;
import dev.inlay.processor.model.JavaSpelling;
import dev.inlay.processor.model.MemberModel;
import dev.inlay.processor.model.MemberModel.Label;
import dev.inlay.processor.model.MemberModel.Setting;
import dev.inlay.processor.model.ShapeModel;
import dev.inlay.processor.model.TypeModel;
import dev.inlay.processor.model.TypeModel.Wrapper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What all parts of the kit say of a setting, as plain text. */
final class KitText {
  static final String CLOSING = "only the entries that policy names exist";

  private KitText() {}

  /** Returns the description and the notice of deprecation, each if there is one. */
  static List<String> paragraphs(Label label) {
    var paragraphs = new ArrayList<String>();
    if (!label.description().isBlank()) {
      paragraphs.add(printable(label.description()).strip());
    }
    label.deprecation().map(KitText::notice).map(KitText::printable).ifPresent(paragraphs::add);
    return paragraphs;
  }

  /** Returns the label that {@code @ShownAs} gives, or else another text. */
  static String labelOr(Label label, String otherwise) {
    String declared = label.appearance().label();
    return declared.isEmpty() ? otherwise : declared;
  }

  /** Returns the label, or else the stored name, on one line. */
  static String title(Label label) {
    return oneLine(labelOr(label, label.name()));
  }

  static String oneLine(String text) {
    return printable(text).replace('\n', ' ');
  }

  /** Returns the labels of an enum's constants by their stored texts, and none for another type. */
  static Map<String, String> choiceLabels(ItemType item) {
    var labels = new HashMap<String, String>();
    if (item instanceof ItemType.Choice choice) {
      List<String> spellings = choice.spellings();
      if (choice.form() == ItemType.ConstantForm.ORDINAL) {
        // A number alone would tell an administrator nothing.
        for (int i = 0; i < spellings.size(); i++) {
          labels.put(spellings.get(i), NameInWords.ofConstant(choice.constants().get(i)));
        }
      }
      for (ItemType.ConstantLabel each : choice.labels()) {
        labels.put(spellings.get(choice.constants().indexOf(each.constant())), each.label());
      }
    }
    return labels;
  }

  private static String notice(Deprecation deprecation) {
    String since = deprecation.since().isEmpty() ? "" : " since " + deprecation.since();
    return ("Deprecated" + since + ". " + deprecation.advice()).strip();
  }

  /** Returns the sentences that tell how a section is filled, other than by declared keys. */
  static List<String> rules(KitSection section) {
    var rules = new ArrayList<String>();
    Optional<String> names =
        section.as(MemberModel.Keyed.class).flatMap(MemberModel.Keyed::keys).map(KitText::item);
    if (section.values().isPresent()) {
      String keys = names.map(choices -> "Each key: " + choices + ".").orElse("Any keys.");
      rules.add(keys + " Each value: " + accepts(section.values().get()));
    } else {
      if (section.isInline()) {
        String under = section.path().isEmpty() ? "" : " under [" + section.name() + "]";
        rules.add("Each other section" + under + " is an entry.");
      }
      names.ifPresent(choices -> rules.add("The name of each entry: " + choices));
    }
    if (section.as(MemberModel.OptionalSection.class).isPresent()) {
      rules.add("Optional: it exists if any layer has it, and only then are its values required.");
    }
    if (section.as(MemberModel.SectionList.class).isPresent()) {
      rules.add(
          "A list, in the order of its numbers. The first layer that has entries gives all of them.");
      section
          .member()
          .flatMap(MemberModel::numbering)
          .ifPresent(
              form -> rules.add("The first entry is " + section.name() + form.ending(0) + "."));
    }
    if (section.canBeBlank()) {
      rules.add(
          "A blank key "
              + section.leaf()
              + " "
              + inParent(section)
              + " means none, whatever weaker layers have.");
    }
    if (section.isKeyed() || section.canBeBlank()) {
      rules.addAll(section.circumstances().notes());
    }
    for (ShapeModel.Rule rule : section.shape().map(ShapeModel::invariants).orElse(List.of())) {
      String text = rule.description().isBlank() ? rule.method() : rule.description();
      rules.add("Rule: " + printable(text).strip().replace('\n', ' '));
    }
    return rules;
  }

  /** Returns the sentence on closing a section, given how {@code @closed = true} is to be shown. */
  static String closing(KitSection section, String line) {
    return "With "
        + line
        + " "
        + (section.isInline() ? inParent(section) : "here")
        + " in policy, "
        + CLOSING
        + ".";
  }

  private static String inParent(KitSection section) {
    return section.parent().isEmpty()
        ? "before the first section"
        : "in the section " + String.join(".", section.parent());
  }

  /** Describes the values of a type, with the bounds that only the running program can check. */
  static String accepts(TypeModel type) {
    var text = new StringBuilder();
    if (type.isCollection()) {
      text.append("a list in which each item is ");
    }
    text.append(item(type.item()));
    if (!type.min().isEmpty() && !type.max().isEmpty()) {
      text.append(", from ").append(type.min()).append(" to ").append(type.max());
    } else if (type.hasRange()) {
      text.append(type.min().isEmpty() ? ", at most " + type.max() : ", at least " + type.min());
    }
    type.pattern().ifPresent(pattern -> text.append(", matching ").append(pattern));
    if (type.wrapper() == Wrapper.OPTIONAL || type.wrapper() == Wrapper.NULLABLE) {
      text.append(", or blank for none");
    }
    if (!type.listForm().separator().isEmpty()) {
      text.append(", with ")
          .append(JavaSpelling.quote(type.listForm().separator()))
          .append(" between items");
    } else if (!type.listForm().numbered().isEmpty()) {
      text.append(", with a numbered key for each item");
    } else if (type.listForm().repeatsKeys()) {
      text.append(", with the key again for each item");
    }
    return printable(text.toString()).replace("\n", "\\n");
  }

  private static String item(ItemType item) {
    if (item instanceof ItemType.Choice choice) {
      // All of them, where a message would cut a long list short.
      Map<String, String> labels = choiceLabels(choice);
      return choice.spellings().stream()
          .map(
              text ->
                  labels.containsKey(text) ? text + " (" + oneLine(labels.get(text)) + ")" : text)
          .collect(joining(", ", "one of ", ""));
    }
    return TypeModel.of(item).expected();
  }

  /** Returns true if a type is kept as a store's own kind of list, and not as one text. */
  static boolean isNativeList(TypeModel type) {
    return type.isCollection() && type.listForm().separator().isEmpty();
  }

  /**
   * Returns the default as it would stand after {@code =} in an INI file, or nothing if the setting
   * is required or its default computed. It is the declared text, since parsing would expand {@code
   * ~/} on this machine.
   */
  static Optional<String> iniDefault(Setting setting) {
    TypeModel type = setting.type();
    if (setting.defaultText().isEmpty()) {
      return type.wrapper() == Wrapper.NONE || setting.isComputed()
          ? Optional.empty()
          : Optional.of("");
    }
    String text = setting.defaultText().get();
    if (isNativeList(type)) {
      return Optional.of(
          iniValue(StoreValue.ofItems(ListText.split(text)), type.valueType().form()));
    }
    String value = type.valueType().form() == Form.TEXT ? text : Names.trim(text);
    return Optional.of(iniValue(value));
  }

  /** Returns the key of a setting, or in a numbered list that of the item at a position. */
  static String keyAt(Setting setting, int position) {
    return setting.label().name()
        + setting.numbering().map(form -> form.ending(position)).orElse("");
  }

  /** Returns the sentence that names the keys of a numbered list. */
  static Optional<String> numberedKeys(Setting setting) {
    return setting
        .numbering()
        .map(
            form ->
                "Keys: "
                    + keyAt(setting, 0)
                    + ", "
                    + keyAt(setting, 1)
                    + " and so on. A blank "
                    + keyAt(setting, 0)
                    + " alone means no items.");
  }

  /** Returns what stands after {@code =} on each of the lines that restate a default. */
  static List<String> iniLines(Setting setting) {
    List<String> items =
        isNativeList(setting.type())
                && (setting.type().listForm().repeatsKeys() || setting.numbering().isPresent())
            ? ListText.split(setting.defaultText().orElse(""))
            : List.of();
    return items.isEmpty()
        ? iniDefault(setting).stream().toList()
        : items.stream().map(KitText::iniValue).toList();
  }

  private static String iniValue(String text) {
    return iniValue(StoreValue.ofText(text), Form.TEXT);
  }

  /** Has the INI writer suggest the value, which it does on one line and quoted as needed. */
  private static String iniValue(StoreValue value, Form form) {
    IniDocument document = IniDocument.parse("");
    document.apply(
        List.of(new StoreChange.Suggest(new StoreChange.Put("", "k", value, form, ""))), "");
    String line = document.toText();
    return Names.trim(line.substring(line.indexOf('=') + 1).lines().findFirst().orElse(""));
  }

  /** Returns words for a default that cannot be shown as a value. */
  static Optional<String> defaultInWords(KitSection section, Setting setting) {
    if (setting.isComputed()) {
      return Optional.of("computed by the program");
    }
    Optional<String> value = iniDefault(setting);
    if (value.isEmpty()) {
      return Optional.of("none, so a value is required");
    }
    if (section.isSecret(setting) && setting.defaultText().isPresent()) {
      return Optional.of("a secret that is not shown");
    }
    return value.filter(String::isEmpty).map(blank -> "blank");
  }

  /** Ends lines with a line feed, and spells out the characters that XML or a terminal rejects. */
  static String printable(String text) {
    return text.replaceAll("\\R", "\n")
        .codePoints()
        .mapToObj(c -> isPrintable(c) ? Character.toString(c) : "\\u%04x".formatted(c))
        .collect(joining());
  }

  static boolean isPrintable(int c) {
    return c == '\n'
        || c == '\t'
        || !(Character.isISOControl(c)
            || Character.getType(c) == Character.SURROGATE
            || c == 0xfffe
            || c == 0xffff);
  }
}
