package dev.inlay.internal.text;

/**
 * The list of all doubts. A <em>doubt</em> is a warning about a value or a name that is read as it
 * stands, but was probably meant otherwise. No warning quotes the value, which may be a secret.
 *
 * <p>To add one, give it a constant here, and raise it in the class that its group names. Some of
 * those classes are called only if a quick filter finds a suspect character, so that ordinary text
 * never loads them. {@code DoubtFiltersTest} tries each example below and random variants of it,
 * and fails if a filter hides a doubt.
 *
 * <p>Text that is ignored or refused is not in doubt. For that, see {@code LineScanner} (lines),
 * {@code FileWarnings} (whole files), {@code Grammar} (what another program rejects) and {@code
 * NumberCommas} ({@code 1,000} in a list).
 */
public enum Doubt {
  // In any text. Raised by TextDoubts, behind the filter in StringType.
  BACKTICKS("`a`", "the backticks are" + Doubt.RETYPE),
  CURLY_QUOTES("“a”", "the curly quotes are" + Doubt.RETYPE),
  THREE_QUOTES("'''a'''", "the three quotes are" + Doubt.RETYPE),
  NO_BREAK_SPACE("a\u00a0", "the no-break space at one end is" + Doubt.RETYPE),
  INVISIBLE_CHARACTER("a\u200bb", "the invisible character {} is" + Doubt.RETYPE),

  // In a path. Raised by PathText, behind the filter in PathType.
  QUOTED_PATH("'a'", "the quotes are read as part of the path; remove them"),
  URL_AS_PATH(
      "file:///a", "what looks like a URL is read as a relative path; write a path" + Doubt.QUOTE),
  VARIABLE_IN_PATH(
      "$HOME/%NAME%",
      "what looks like a variable is not expanded; write the path in full or from ~/"
          + Doubt.QUOTE),
  HOME_OF_ANOTHER_USER(
      "~ann/a", "only ~/ stands for a home directory; write the path in full" + Doubt.QUOTE),

  // In a list of texts. Raised by ListDoubts, behind the filter in CollectionType.
  BRACKETED_LIST(
      "[a, b]",
      "the brackets are read as part of the items; leave them out, which leaves a blank for an"
          + " empty list, or put the items in quotes"),
  COMMA_IN_BRACKETS(
      "*.{js,ts}", "a comma inside brackets parts items too; put such an item in quotes"),
  SEMICOLON_IN_ITEM(
      "a;b",
      "a semicolon is read as part of an item; part the items with commas, or put the item in"
          + " quotes"),
  THREE_QUOTES_IN_ITEM(
      "\"\"\"a\"\"\", b",
      "three quotes leave one as part of an item; write one, or put '\" and \"' round it"),
  QUOTES_ACROSS_SEPARATOR(
      "\"a b\" c",
      "quotes do not hold an item together in this list; leave them out, or put the whole value"
          + " in quotes"),
  QT_VALUE(
      "@Invalid()",
      "what Qt writes for an empty list or for binary data is read as an item; leave a blank for"
          + " an empty list, or put the item in quotes"),
  CURLY_QUOTES_IN_ITEM(
      "“a”, `b`",
      "curly quotes and backticks are read as part of an item; use straight quotes, in their place"
          + " or round them"),
  INVISIBLE_IN_ITEM(
      "a\u200b, b", "an item holds an invisible character; retype it, or put it in quotes"),

  // In an INI file. Raised by IniDoubts, behind the filter in Dialect.isPlainValue.
  DELIMITER_IN_COMMENT(
      "key ;a = b",
      "the = is in what is read as a comment, so the key has no value; take the marker out of the"
          + " key, or give a comment a line of its own"),
  MERGE_MARKERS(
      "key = <<<END\n<<<<<<< a\n>>>>>>> b\nEND",
      "the value holds the markers of a merge conflict, which are read as text"),
  LINE_LIKE_LIST(
      "key = <<<END\na, b\nc\nEND",
      "a line that looks like several items is read as one; end a line with a comma for commas to"
          + " part items, or put the item in quotes"),
  TEXT_AFTER_QUOTE(
      "key = \"a\";b",
      "what follows the closing quote is read as a comment; put it inside the quotes,{} or put a"
          + " space before a comment"),
  THREE_QUOTES_IN_INI(
      "key = \"\"\"a\"\"\"",
      "three quotes do not enclose a value, so quotes are read as part of it; remove them{}"),
  COMMENT_IN_VALUE(
      "key = a # b",
      "what looks like a comment is read as part of the value; {}give a comment a line of its own"),
  STRAY_QUOTE(
      "key = \"a",
      "the quotes do not enclose the value, so they are read as part of it; inside quotes, write a"
          + " quote twice"),
  QUOTED_LIST(
      "key = \"a, b\"",
      "the quotes make one item of text that has commas; remove them for several items, or put a"
          + " comma after them for one"),
  ITEMS_IN_COMMENT(
      "key = red ; green", "what follows the semicolon is read as a comment; commas part items"),
  DOUBLED_DELIMITER(
      "key == a",
      "the {} right after the delimiter is read as part of the value; remove it, or put a space"
          + " before it"),

  // In a list of another program. Raised by IniDoubts and by the program's Grammar.
  BRACKETS_IN_PROGRAM_LIST("key = [a]", "the brackets are" + Doubt.RETYPE),
  COMMA_IN_DESKTOP_LIST(
      "key = a,b", "a comma is read as part of an item; put a semicolon after each item"),
  COMMA_IN_SYSTEMD_LIST(
      "key = a, b", "a comma is read as part of an item; spaces alone part the items"),
  COMMA_IN_MYSQL_ITEM(
      "key = (a,b)", "every comma parts items, also within quotes or brackets; leave those out"),

  // In an INI or a .properties file. Raised by IniDoubts and by StrayCharacter.
  SPACE_AT_END("key = a ", "the white space at the end is" + Doubt.RETYPE),
  SEMICOLON_AT_END("key = a;", "the ; at the end is" + Doubt.RETYPE),

  // In a .properties file. Raised by StrayCharacter, Property and SwallowedLine.
  DOUBLED_SEPARATOR("key => a", "the {} after the separator is" + Doubt.RETYPE),
  COMMENT_IN_PROPERTY("key = a # b", "what looks like a comment is" + Doubt.RETYPE),
  QUOTED_PROPERTY("key = \"a\"", "the quotes are" + Doubt.RETYPE),
  DROPPED_BACKSLASH(
      "key = C:\\dir",
      "a backslash begins an escape, and is not part of the value; write \\\\ for one"),
  KEY_ALONE("key", "a key alone is blank here, and switches nothing on; give it a value"),
  SWALLOWED_LINE(
      "key = a\\\nnext = b",
      "the backslash at the end joins the next line to this value; write \\\\ for a backslash, or"
          + " remove it"),

  // In a name. Raised by NameDoubts.
  SWITCHED_OFF_ENTRY(
      "// a",
      "is read as an entry, though the line looks switched off; comment it out, or quote its value"
          + " if it is meant"),
  INVISIBLE_IN_NAME("a\u200bb", "has the invisible character {} in its name; type the name again"),
  FULL_WIDTH_IN_NAME("ａ", "has the full-width character {}, which is no plain \"{}\""),

  // In other stores. Raised by QuotedVariable and RegistryEntry.
  QUOTED_VARIABLE("\"a\"", "the quotes are part of the value" + Doubt.UNQUOTE),
  QUOTED_VARIABLE_LIST("\"a,b\"", "the quotes make one item of the list" + Doubt.UNQUOTE),
  DATA_AFTER_TERMINATOR("a\0b", "the string has data after its terminator, which is ignored");

  private static final String RETYPE = " read as part of the value; retype the value";
  private static final String QUOTE =
      "; or put it in quotes, if that is its name and the format has them";
  private static final String UNQUOTE =
      "; if they are not meant, as in an env file for Docker, remove them";

  /** A value, a name or a line that raises this doubt. */
  final String example;

  private final String message;

  Doubt(String example, String message) {
    this.example = example;
    this.message = message;
  }

  /** Returns the warning, with the next of the details in place of each <code>{}</code>. */
  public String warning(Object... details) {
    var warning = new StringBuilder();
    int done = 0;
    for (Object detail : details) {
      int gap = message.indexOf("{}", done);
      warning.append(message, done, gap).append(detail);
      done = gap + "{}".length();
    }
    return warning.append(message, done, message.length()).toString();
  }
}
