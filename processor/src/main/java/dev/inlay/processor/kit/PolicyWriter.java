package dev.inlay.processor.kit;

import static java.util.stream.Collectors.joining;

import dev.inlay.internal.text.Names;
import dev.inlay.processor.kit.PolicyControl.CheckBox;
import dev.inlay.processor.kit.PolicyControl.DropDown;
import dev.inlay.processor.kit.PolicyControl.Lines;
import dev.inlay.processor.kit.PolicyControl.NumberBox;
import dev.inlay.processor.kit.PolicyControl.NumberedValues;
import dev.inlay.processor.kit.PolicyControl.TextBox;
import dev.inlay.processor.model.ConfigModel;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes the Group Policy template: the ADMX file, and the ADML file that holds all of its prose.
 * It refers to no other template, since Intune rejects one whose namespaces it lacks, and it has
 * only the controls that Windows documents for device management.
 */
final class PolicyWriter {
  private static final String XMLNS =
      "http://schemas.microsoft.com/GroupPolicy/2006/07/PolicyDefinitions";

  /** Unless told otherwise, the editor cuts text at 1,023 characters. */
  private static final int LONGEST_TEXT = 32_767;

  private final ConfigModel config;
  private final XmlElement admx = document("policyDefinitions");
  private final XmlElement adml = document("policyDefinitionResources");
  private final XmlElement strings;
  private final Set<String> categoryIds = new HashSet<>();

  /** The titles of the sections that have a label, by their paths. */
  private final Map<List<String>, String> titles = new HashMap<>();

  PolicyWriter(ConfigModel config) {
    this.config = config;
    for (KitSection section : KitSection.allOf(config)) {
      if (!section.isInline() && !section.label().appearance().label().isEmpty()) {
        titles.put(section.path(), section.title());
      }
    }
    adml.add("displayName").text(config.name());
    adml.add("description").text("Settings of " + config.name());
    XmlElement resources = adml.add("resources");
    strings = resources.add("stringTable");

    admx.add("policyNamespaces").add("target").with("prefix", "app").with("namespace", namespace());
    admx.add("resources").with("minRequiredRevision", "1.0");
    admx.add("supportedOn")
        .add("definitions")
        .add("definition")
        .with("name", "Application")
        .with("displayName", string("Application", config.name()));
    List<Policy> policies = Policy.allOf(config);
    if (!policies.isEmpty()) { // The schema allows no empty table.
      XmlElement categories = admx.add("categories");
      XmlElement definitions = admx.add("policies");
      XmlElement presentations = resources.add("presentationTable");
      for (Policy policy : policies) {
        String category = category(categories, policy.isMandated(), policy.folder());
        policy(policy, category, definitions.add("policy"), presentations.add("presentation"));
      }
    }
  }

  String admx() {
    return admx.toDocument();
  }

  String adml() {
    return adml.toDocument();
  }

  private static XmlElement document(String root) {
    return new XmlElement(root)
        .with("xmlns", XMLNS)
        .with("revision", "1.0")
        .with("schemaVersion", "1.0");
  }

  private String namespace() {
    return Stream.concat(Stream.of(config.registry().split("\\\\")), Stream.of(config.name()))
        .map(PolicyWriter::escape)
        .collect(joining(".", "Inlay.", ""));
  }

  /** Adds a category and those above it, unless they are there, and returns its id. */
  private String category(XmlElement categories, boolean mandated, List<String> path) {
    String id = id(mandated, "Section", path);
    if (!categoryIds.add(id)) {
      return id;
    }
    if (path.isEmpty()) {
      String title = config.name() + (mandated ? "" : " (recommended: users can override)");
      categories.add("category").with("name", id).with("displayName", string(id, title));
    } else {
      String parent = category(categories, mandated, path.subList(0, path.size() - 1));
      categories
          .add("category")
          .with("name", id)
          .with("displayName", string(id, titles.getOrDefault(path, path.get(path.size() - 1))))
          .add("parentCategory")
          .with("ref", parent);
    }
    return id;
  }

  private void policy(
      Policy policy, String category, XmlElement definition, XmlElement presentation) {
    List<String> path = Stream.concat(policy.folder().stream(), Stream.of(policy.name())).toList();
    String id = id(policy.isMandated(), policy.isSetting() ? "" : "Entries", path);
    definition
        .with("name", id)
        .with("class", "Both")
        .with("displayName", string(id, policy.title()))
        .with("explainText", string("Help" + id, policy.explanation()))
        .with("presentation", "$(presentation." + id + ")")
        .with("key", policy.key());
    definition.add("parentCategory").with("ref", category);
    definition.add("supportedOn").with("ref", "Application");
    if (policy.isSetting() && policy.controls().get(0) instanceof CheckBox box) {
      // Whoever disables "telemetry" means false, and not "as the user likes".
      XmlElement item = definition.add("disabledList").add("item");
      item.with("key", policy.key()).with("valueName", box.valueName());
      item.add("value").add("decimal").with("value", 0);
    }
    presentation.with("id", id);
    XmlElement elements = definition.add("elements");
    for (PolicyControl control : policy.controls()) {
      if (control instanceof CheckBox box) {
        checkBox(box, "Check" + id, elements, presentation);
      } else if (control instanceof NumberBox box) {
        numberBox(box, "Value" + id, elements, presentation);
      } else if (control instanceof DropDown list) {
        dropDown(list, "Value" + id, elements, presentation);
      } else if (control instanceof TextBox box) {
        textBox(box, "Value" + id, elements, presentation);
      } else if (control instanceof Lines lines) {
        lines(lines, "Value" + id, elements, presentation);
      } else if (control instanceof NumberedValues list) {
        numberedValues(list, policy.key(), "Value" + id, elements, presentation);
      } else {
        entries(policy.key(), "Value" + id, elements, presentation);
      }
    }
  }

  private static void checkBox(
      CheckBox box, String id, XmlElement elements, XmlElement presentation) {
    XmlElement element = elements.add("boolean").with("id", id).with("valueName", box.valueName());
    element.add("trueValue").add("decimal").with("value", 1);
    element.add("falseValue").add("decimal").with("value", 0);
    presentation
        .add("checkBox")
        .with("refId", id)
        .with("defaultChecked", box.checked())
        .text(box.label());
  }

  private static void numberBox(
      NumberBox box, String id, XmlElement elements, XmlElement presentation) {
    elements
        .add("decimal")
        .with("id", id)
        .with("valueName", box.valueName())
        .with("required", true)
        .with("minValue", box.min())
        .with("maxValue", box.max());
    presentation
        .add("decimalTextBox")
        .with("refId", id)
        .with("defaultValue", box.initial())
        .text(box.label());
  }

  private void dropDown(DropDown list, String id, XmlElement elements, XmlElement presentation) {
    XmlElement element =
        elements
            .add("enum")
            .with("id", id)
            .with("valueName", list.valueName())
            .with("required", true);
    for (int i = 0; i < list.choices().size(); i++) {
      String choice = list.choices().get(i);
      String label = KitText.oneLine(list.choiceLabels().getOrDefault(choice, choice));
      String title = string("Choice" + i + id, choice.isEmpty() ? "(none)" : label);
      XmlElement value = element.add("item").with("displayName", title).add("value");
      if (list.areNumbers()) {
        value.add("decimal").with("value", choice);
      } else {
        value.add("string").text(choice);
      }
    }
    presentation
        .add("dropdownList")
        .with("refId", id)
        .with("noSort", true)
        .with("defaultItem", list.initial())
        .text(list.label());
  }

  private static void textBox(
      TextBox box, String id, XmlElement elements, XmlElement presentation) {
    elements
        .add("text")
        .with("id", id)
        .with("valueName", box.valueName())
        .with("required", box.required())
        .with("maxLength", LONGEST_TEXT)
        .with("expandable", box.expands());
    XmlElement shown = presentation.add("textBox").with("refId", id);
    shown.add("label").text(box.label());
    if (!box.initial().isEmpty()) {
      shown.add("defaultValue").text(box.initial());
    }
  }

  private static void lines(Lines lines, String id, XmlElement elements, XmlElement presentation) {
    elements
        .add("multiText")
        .with("id", id)
        .with("valueName", lines.valueName())
        .with("maxLength", LONGEST_TEXT);
    presentation.add("text").text(lines.label() + ", one item on each line");
    presentation.add("multiTextBox").with("refId", id);
  }

  private static void numberedValues(
      NumberedValues list, String key, String id, XmlElement elements, XmlElement presentation) {
    elements.add("list").with("id", id).with("key", key).with("valuePrefix", list.prefix());
    presentation.add("listBox").with("refId", id).text(list.label());
  }

  private static void entries(String key, String id, XmlElement elements, XmlElement presentation) {
    // Unless it is additive, a list first deletes every value of its key, the closing one too.
    elements
        .add("list")
        .with("id", id)
        .with("key", key)
        .with("explicitValue", true)
        .with("additive", true);
    presentation.add("listBox").with("refId", id).text("Entries");
  }

  /** Puts text in the string table, and returns the reference to it. */
  private String string(String id, String text) {
    strings.add("string").with("id", id).text(text);
    return "$(string." + id + ")";
  }

  /**
   * Returns an id that depends on nothing but the path, so that deployed profiles outlive a new
   * setting. Paths that the runtime tells apart get ids that differ in more than case.
   */
  private static String id(boolean mandated, String kind, List<String> path) {
    return (mandated ? "Mandated" : "Recommended")
        + kind
        + path.stream().map(name -> "_" + escape(Names.normalize(name))).collect(joining());
  }

  /** Keeps ASCII letters and digits, and gives any other character as {@code __} and its code. */
  private static String escape(String name) {
    return name.chars()
        .mapToObj(
            c ->
                c < 0x80 && Character.isLetterOrDigit(c)
                    ? Character.toString(c)
                    : "__%04x".formatted(c))
        .collect(joining());
  }
}
