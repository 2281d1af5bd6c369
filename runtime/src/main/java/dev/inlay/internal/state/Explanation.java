package dev.inlay.internal.state;

import dev.inlay.Layer;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.schema.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Describes resolved settings for people, with secrets masked. */
public final class Explanation {
  /** One long value must not push every origin off the screen. */
  private static final int WIDEST_COLUMN = 40;

  private record Row(String name, String value, String origin) {}

  private Explanation() {}

  /** Returns a row for each setting, and one below it for each value that it shadows. */
  public static String table(Resolved root) {
    var rows = new ArrayList<Row>();
    rows.add(new Row("SETTING", "VALUE", "ORIGIN"));
    addRows(root, rows);
    int nameWidth = width(rows.stream().map(Row::name).toList());
    int valueWidth = width(rows.stream().map(Row::value).toList());
    var table = new StringBuilder();
    for (Row row : rows) {
      table.append(pad(row.name(), nameWidth)).append(pad(row.value(), valueWidth));
      table.append(row.origin()).append('\n');
    }
    return table.toString();
  }

  /** Returns the values alone, on one line. */
  public static String brief(Resolved node) {
    if (node.address().member().isSetting()) {
      return shown(node.address(), node.winner(), "(not set)");
    }
    Declaration member = node.address().member();
    if (member.isOptionalSection()) {
      return node.present().stream().map(Explanation::brief).findAny().orElse("(none)");
    }
    var values = new StringJoiner(", ", "{", "}");
    for (Resolved child : node.present()) {
      values.add(child.address().key() + "=" + brief(child));
    }
    return values.toString();
  }

  private static void addRows(Resolved node, List<Row> rows) {
    Address address = node.address();
    String name = Messages.oneLine(address.name());
    Candidate lock = node.lock();
    if (address.member().isSetting()) {
      String origin = node.isMissing() ? "no layer" : originOf(address, node.winner());
      rows.add(new Row(name, brief(node), lock == null ? origin : origin + ", locked"));
      for (Candidate other : shadowedBy(node)) {
        String verb = other.value() == null ? "  ignores" : "  shadows";
        rows.add(new Row(verb, shown(address, other, "(bad value)"), originOf(address, other)));
      }
    } else if (address.member().hasNamedEntries() && lock != null) {
      rows.add(new Row(name, "(closed)", lock.origin() + ", locked"));
    } else if (address.member().isContainer()
        && !address.member().hasNamedEntries()
        && node.present().isEmpty()) {
      rows.add(new Row(name, "(none)", lock == null ? "no layer" : lock.origin() + ", locked"));
    }
    for (Resolved child : node.children()) {
      addRows(child, rows);
    }
  }

  /** Lists the values that lose to the one in force, the declared default included. */
  public static List<Candidate> shadowedBy(Resolved setting) {
    Address address = setting.address();
    var shadowed = new ArrayList<>(setting.shadowed());
    Object declared =
        address.isEntry() || address.member().defaultBody() != null
            ? null
            : address.member().defaultValue();
    if (declared != null && setting.winner().layer() != Layer.APPLICATION_DEFAULT) {
      shadowed.add(new Candidate(Layer.APPLICATION_DEFAULT, address.root().key(), declared, false));
    }
    return shadowed;
  }

  private static String shown(Address setting, Candidate candidate, String ifNone) {
    Object value = candidate.value();
    if (value == null) {
      return ifNone;
    }
    return candidate.isFromSecret() ? Messages.MASK : Messages.shown(setting, value);
  }

  /** Returns where a value is stored, and the text there if that has references. */
  private static String originOf(Address setting, Candidate candidate) {
    String text = candidate.unexpanded();
    if (text == null) {
      return candidate.origin().toString();
    }
    return candidate.origin()
        + (setting.isSecret() ? ", by a reference" : ", as " + Messages.oneLine(text));
  }

  private static int width(List<String> column) {
    return column.stream().mapToInt(String::length).filter(n -> n <= WIDEST_COLUMN).max().orElse(0);
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()) + 2);
  }
}
