package dev.inlay.internal.swing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;

/**
 * The panel's own words. In a bundle, {@code MOVE_UP} is {@code inlay.move-up}. Their English texts
 * are in a resource, which is also the template for translators.
 */
public enum Word {
  TITLE,
  SEARCH,
  NO_MATCH,
  PAGES,
  GENERAL,
  OK,
  CANCEL,
  APPLY,
  RESET,
  BROWSE,
  CHOOSE,
  SHOW,
  ADD,
  REMOVE,
  MOVE_UP,
  MOVE_DOWN,
  NAME,
  VALUE,
  NONE,
  YES,
  NO,
  ENABLED,
  MANAGED,
  SET_BY,
  LOCKED,
  EXPECTED,
  REQUIRED,
  BAD_ITEM,
  BAD_STORED,
  UNFIT_ITEM,
  A_WHOLE_NUMBER,
  A_NUMBER,
  A_TEXT,
  A_CHARACTER,
  A_CHOICE,
  A_DURATION,
  A_SIZE,
  A_DATE,
  A_TIME,
  A_DATE_AND_TIME,
  A_PATH,
  A_URL,
  AN_IP_ADDRESS,
  A_HOST_AND_PORT,
  A_UUID,
  A_REGULAR_EXPRESSION,
  A_COLOR,
  SUCH_AS,
  FROM_TO,
  AT_LEAST,
  AT_MOST,
  MATCHING,
  DECIMAL_COMMA,
  SEVERAL_LINES,
  UNFIT_VALUE,
  NAME_MISSING,
  NAME_TAKEN,
  IDENTITY_TAKEN,
  CHANGED_ELSEWHERE,
  NOT_SAVED,
  CANNOT_SAVE,
  NO_PERMISSION,
  RULE_BROKEN,
  HAS_ERRORS,
  RESTORE_DEFAULTS,
  WILL_DELETE,
  DISABLED_BY,
  NEEDS_RESTART,
  RESTART_FOR,
  UNSAVED,
  SAVE,
  DISCARD,
  KEEP_EDITING,
  ;

  private static final String RESOURCE = "/dev/inlay/swing/words.properties";
  private static final ResourceBundle ENGLISH = readEnglish();

  public String key() {
    return "inlay." + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String english() {
    return ENGLISH.getString(key());
  }

  private static ResourceBundle readEnglish() {
    try (InputStream texts = Word.class.getResourceAsStream(RESOURCE)) {
      return new PropertyResourceBundle(requireNonNull(texts, RESOURCE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
