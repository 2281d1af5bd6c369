package dev.inlay.windows;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.inlay.registry.RegistryPath;
import dev.inlay.registry.RegistryValue;
import java.io.InputStream;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Plays the part of the Group Policy editor: fills in the controls of the generated template. Keys,
 * names and types come from the XML alone, and a control of the wrong kind is not found.
 */
final class Template {
  private final Document admx;
  private final String policies;

  Template(boolean mandated) throws Exception {
    try (InputStream in =
        Template.class.getResourceAsStream("/META-INF/inlay/inlay-desk/inlay-desk.admx")) {
      admx = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(in);
    }
    policies = "//policy[starts-with(@name, '" + (mandated ? "Mandated" : "Recommended") + "')]";
  }

  void check(String policy, boolean checked) {
    Element box = control(policy, "boolean");
    write(box, valueOf(find(box, checked ? "trueValue/*" : "falseValue/*")));
  }

  void disable(String policy) {
    Element item = find(policy(policy), "disabledList/item");
    write(item, valueOf(find(item, "value/*")));
  }

  void enterGreatestNumber(String policy) {
    Element box = control(policy, "decimal");
    write(box, dword(box.getAttribute("maxValue")));
  }

  /** Picks an item of a drop-down list, counting from 1. */
  void choose(String policy, int position) {
    Element list = control(policy, "enum");
    write(list, valueOf(find(list, "item[" + position + "]/value/*")));
  }

  void enterText(String policy, String text) {
    Element box = control(policy, "text");
    write(box, text(box, text));
  }

  void enterLines(String policy, List<String> lines) {
    write(control(policy, "multiText"), RegistryValue.ofItems(lines));
  }

  void addEntry(String policy, String name, String text) {
    Element list = control(policy, "list[@explicitValue='true']");
    DeskKeys.set(keyOf(list), name, text(list, text));
  }

  private Element policy(String name) {
    String id = "substring-after(@name, '_')";
    return find(admx, policies + "[" + id + " = '" + name + "']");
  }

  private Element control(String policy, String kind) {
    return find(policy(policy), "elements/" + kind);
  }

  private static void write(Element element, RegistryValue value) {
    DeskKeys.set(keyOf(element), element.getAttribute("valueName"), value);
  }

  private static RegistryPath keyOf(Element element) {
    return RegistryPath.of("HKLM")
        .resolve(find(element, "ancestor-or-self::*[@key][1]").getAttribute("key"));
  }

  private static RegistryValue valueOf(Element literal) {
    return literal.getTagName().equals("string")
        ? RegistryValue.ofText(literal.getTextContent())
        : dword(literal.getAttribute("value"));
  }

  private static RegistryValue dword(String number) {
    return RegistryValue.ofDword(Integer.parseUnsignedInt(number));
  }

  private static RegistryValue text(Element control, String text) {
    return control.getAttribute("expandable").equals("true")
        ? RegistryValue.ofExpandableText(text)
        : RegistryValue.ofText(text);
  }

  private static Element find(Node context, String path) {
    try {
      Object found =
          XPathFactory.newInstance().newXPath().evaluate(path, context, XPathConstants.NODE);
      assertWithMessage(path).that(found).isNotNull();
      return (Element) found;
    } catch (XPathExpressionException e) {
      throw new AssertionError(path, e);
    }
  }
}
