package dev.inlay.ini;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.inlay.ConfigException;
import dev.inlay.StoreChange;
import dev.inlay.StoreChange.Put;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.internal.ini.dialect.Dialect;
import dev.inlay.internal.ini.dialect.RawValue;
import dev.inlay.internal.ini.read.DecodedFile;
import dev.inlay.internal.ini.read.Interpolation;
import dev.inlay.internal.text.ListText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** What must hold for any file and any edit. The property tests and the fuzzer share it. */
final class Invariants {
  static final List<IniDialect> ALL =
      List.of(
          IniDialect.STANDARD,
          IniDialect.WINDOWS,
          IniDialect.PYTHON,
          IniDialect.GIT,
          IniDialect.DESKTOP,
          IniDialect.SYSTEMD,
          IniDialect.MYSQL,
          IniDialect.PLAIN);

  /** The number of different values that {@link #dialect} takes. */
  static final int DIALECTS = ALL.size() * 64;

  private final byte[] bytes;
  private final IniDialect dialect;

  Invariants(byte[] bytes, IniDialect dialect) {
    this.bytes = bytes;
    this.dialect = dialect;
  }

  /** Returns one of the dialects, with the options that the number's higher bits choose. */
  static IniDialect dialect(int number) {
    IniDialect dialect = ALL.get(number % ALL.size());
    int bits = number / ALL.size();
    dialect = dialect.withInlineComments((bits & 1) != 0);
    dialect = dialect.withBackslashContinuation((bits & 2) != 0);
    dialect =
        (bits & 4) == 0
            ? dialect
            : dialect.withKeysWithoutValues(!dialect.rules.has(Dialect.LONE_KEYS));
    dialect = (bits & 8) == 0 ? dialect : dialect.withCaseSensitiveNames(true);
    dialect = (bits & 16) == 0 ? dialect : dialect.withCommentMarkers("//", "#");
    return (bits & 32) == 0 ? dialect : dialect.withExtendedInterpolation();
  }

  /**
   * Checks that the file comes back and can be read in every form. Returns false if it is binary.
   */
  boolean checkReading() {
    IniDocument document;
    try {
      document = parse();
    } catch (ConfigException e) {
      assertThat(e).hasMessageThat().containsMatch("binary|one encoding");
      return false;
    }
    assertThat(document.toBytes()).isEqualTo(bytes);
    document.problems().forEach(problem -> assertThat(problem.location()).startsWith("<text>"));
    for (StoreEntry entry : document.toStoreContents("f").entries()) {
      for (Form form : Form.values()) {
        entry.doubt(form).ifPresent(doubt -> assertThat(doubt).isNotEmpty());
        try {
          assertThat(entry.value(form)).isNotNull();
        } catch (ConfigException e) {
          assertThat(e.problems().get(0).location()).isEqualTo(entry.location());
        }
      }
    }
    Map<List<String>, List<String>> asRead = entries(document);
    document.setComment(document.getComment().isEmpty() ? "" : "changed");
    assertWithMessage("the editor's view").that(entries(document)).isEqualTo(asRead);
    return true;
  }

  /** Checks each kind of edit, and returns how many were accepted. */
  int checkEdits(String section, String key, String value) {
    int accepted = 0;
    accepted += checkSet(section, key, value);
    accepted += checkAdd(section, key, value);
    accepted += checkRemovals(section, key);
    accepted += checkComments(section, key, value);
    for (Form form : List.of(Form.TEXT, Form.WORD)) {
      accepted += checkPut(new Put(section, key, StoreValue.ofText(value), form, value));
    }
    StoreValue items = StoreValue.ofItems(value.isEmpty() ? List.of() : List.of(value, key));
    for (Form form : List.of(Form.TEXT_LIST, Form.WORD_LIST)) {
      accepted += checkPut(new Put(section, key, items, form, ""));
    }
    accepted += checkMoves(new Put(section, key, StoreValue.ofText(value), Form.TEXT, ""));
    return accepted + checkSuggest(new Put(section, key, items, Form.TEXT_LIST, value));
  }

  /**
   * Checks that after any run of edits, refused ones too, the bytes hold what the document shows.
   */
  int checkSequence(List<Consumer<IniDocument>> edits) {
    return check(
        document -> {
          for (Consumer<IniDocument> edit : edits) {
            try {
              edit.accept(document);
            } catch (ConfigException refusal) {
              assertThat(refusal.problems()).hasSize(1);
            }
          }
        },
        saved -> {});
  }

  private int checkSet(String section, String key, String value) {
    return check(
        document -> document.set(section, key, value),
        saved -> {
          var values =
              new ArrayList<>(entries(parse()).getOrDefault(id(section, key), List.of("")));
          values.set(
              dialect.rules.has(Dialect.FIRST_COUNTS) ? 0 : values.size() - 1,
              Interpolation.escape(value, dialect.rules));
          assertThat(entries(saved).get(id(section, key))).isEqualTo(values);
          assertThat(saved.get(section, key)).hasValue(value);
          assertSameExcept(saved, List.of(id(section, key)));
          if (!parse().hasKey(section, key)) {
            assertOnlyInserted(saved.toText());
          }
        });
  }

  private int checkAdd(String section, String key, String value) {
    return check(
        document -> document.add(section, key, value),
        saved -> {
          var expected = new HashMap<>(entries(parse()));
          var values = new ArrayList<>(expected.getOrDefault(id(section, key), List.of()));
          values.add(Interpolation.escape(value, dialect.rules));
          expected.put(id(section, key), values);
          assertThat(entries(saved)).isEqualTo(expected);
          assertOnlyInserted(saved.toText());
        });
  }

  private int checkRemovals(String section, String key) {
    var withoutKey = new HashMap<>(entries(parse()));
    withoutKey.remove(id(section, key));
    var withoutSection = new HashMap<>(withoutKey);
    withoutSection.keySet().removeIf(id -> id.get(0).equals(id(section, key).get(0)));
    return check(
            document -> document.remove(section, key),
            saved -> assertThat(entries(saved)).isEqualTo(withoutKey))
        + check(
            document -> document.removeSection(section),
            saved -> assertThat(entries(saved)).isEqualTo(withoutSection));
  }

  private int checkComments(String section, String key, String comment) {
    Optional<String> expected = Optional.of(comment).filter(text -> !text.isEmpty());
    return check(
            document -> document.setComment(section, key, comment),
            saved -> {
              assertThat(saved.getComment(section, key)).isEqualTo(expected);
              assertSameExcept(saved, List.of());
            })
        + check(
            document -> document.setComment(section, comment),
            saved -> {
              assertThat(saved.getComment(section)).isEqualTo(expected);
              assertSameExcept(saved, List.of());
            });
  }

  private int checkPut(Put put) {
    boolean isList = put.form().isList();
    return check(
        document -> document.apply(List.of(put), "f"),
        saved -> {
          List<StoreEntry> entries =
              saved.toStoreContents("f").entries().stream()
                  .filter(isOf(put.section(), put.key()))
                  .toList();
          if (isList) {
            var read = new ArrayList<String>();
            entries.forEach(entry -> read.addAll(ListText.split(entry.value(put.form()).text())));
            assertThat(read).isEqualTo(put.value().items());
          } else {
            assertThat(entries.get(entries.size() - 1).value(put.form())).isEqualTo(put.value());
          }
          assertSameExcept(
              saved, List.of(id(put.section(), put.key()), id(put.section(), put.key() + "[]")));
        });
  }

  /** Moves some keys to a new name, in their own section and in that of the value. */
  private int checkMoves(Put put) {
    int accepted = 0;
    List<StoreEntry> entries = parse().toStoreContents("f").entries();
    for (StoreEntry old : entries.subList(0, Math.min(entries.size(), 2))) {
      for (String section : List.of(old.section(), put.section())) {
        List<StoreChange> changes =
            List.of(
                new StoreChange.Move(old.section(), old.key(), section, put.key()),
                new StoreChange.Remove(old.section(), old.key()),
                new Put(section, put.key(), put.value(), put.form(), ""));
        var touched = new ArrayList<List<String>>();
        for (String suffix : List.of("", "[]")) {
          touched.add(id(old.section(), old.key() + suffix));
          touched.add(id(section, put.key() + suffix));
        }
        accepted +=
            check(
                document -> document.apply(changes, "f"),
                saved -> assertSameExcept(saved, touched));
      }
    }
    return accepted;
  }

  private int checkSuggest(Put example) {
    List<StoreChange> suggestion = List.of(new StoreChange.Suggest(example));
    return check(
        document -> document.apply(suggestion, "f"),
        saved -> {
          assertSameExcept(saved, List.of());
          String once = saved.toText();
          assertOnlyInserted(once);
          saved.apply(suggestion, "f");
          assertThat(saved.toText()).isEqualTo(once);
        });
  }

  /** Edits, saves and reads again. Returns 1 if that was accepted, and 0 if it was refused. */
  private int check(Consumer<IniDocument> edit, Consumer<IniDocument> checkSaved) {
    IniDocument document = parse();
    byte[] edited;
    try {
      edit.accept(document);
      edited = document.toBytes();
    } catch (ConfigException refusal) {
      return 0;
    }
    IniDocument saved = IniDocument.parse(edited, dialect);
    if (document.toText().indexOf(DecodedFile.UNDECODABLE) >= 0
        && !saved.toText().equals(document.toText())) {
      // With its last character beyond ASCII gone, a stray byte now reads in the ANSI code page.
      return 0;
    }
    assertWithMessage("the saved view").that(entries(saved)).isEqualTo(entries(document));
    assertThat(saved.sections()).isEqualTo(document.sections());
    checkSaved.accept(saved);
    return 1;
  }

  private void assertSameExcept(IniDocument saved, List<List<String>> changed) {
    var before = new HashMap<>(entries(parse()));
    var after = new HashMap<>(entries(saved));
    changed.forEach(before::remove);
    changed.forEach(after::remove);
    assertThat(after).isEqualTo(before);
  }

  /** Checks that every character of the file is still there, in order. */
  private void assertOnlyInserted(String after) {
    int at = 0;
    for (char c : parse().toText().toCharArray()) {
      at = after.indexOf(c, at) + 1;
      assertWithMessage("the old text within %s", after).that(at).isGreaterThan(0);
    }
  }

  private Predicate<StoreEntry> isOf(String section, String key) {
    return entry ->
        id(entry.section(), entry.key()).equals(id(section, key))
            || id(entry.section(), entry.key() + "[]").equals(id(section, key));
  }

  /** Returns all values by folded section and key, with references left as they are. */
  private Map<List<String>, List<String>> entries(IniDocument document) {
    var entries = new HashMap<List<String>, List<String>>();
    for (String section : document.sections()) {
      for (String key : document.keys(section)) {
        List<RawValue> values = document.outline().occurrences(section, key);
        assertThat(values).isNotEmpty();
        entries.put(id(section, key), values.stream().map(v -> v.read(Form.TEXT)).toList());
      }
    }
    return entries;
  }

  private List<String> id(String section, String key) {
    return List.of(dialect.rules.sectionIdentity(section), dialect.rules.keyIdentity(key));
  }

  private IniDocument parse() {
    return IniDocument.parse(bytes, dialect);
  }
}
