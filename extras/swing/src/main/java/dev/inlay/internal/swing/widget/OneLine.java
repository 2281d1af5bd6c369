package dev.inlay.internal.swing.widget;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.swing.JPasswordField;
import javax.swing.JTextField;
import javax.swing.text.AbstractDocument;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.DocumentFilter;
import org.jspecify.annotations.Nullable;

/**
 * Keeps pasted line breaks out of a text field, where the user could not see them. Those at either
 * end of the pasted text are dropped, and those within it become a space.
 *
 * <p>The text that the field was filled with passes unchanged, and if that has several lines, so
 * may what is pasted. In a password field, inner line breaks stay too: a space would spoil the
 * secret unseen, so whoever reads the field must refuse them.
 */
public final class OneLine extends DocumentFilter {
  /** Swing's own remedy, which makes a space of each line feed, even in a stored value. */
  private static final String SWINGS_FILTER = "filterNewlines";

  private static final Pattern BREAKS = Pattern.compile("\\v+");
  private static final Pattern OUTER_BREAKS = Pattern.compile("\\A\\v+|(?<!\\v)\\v+\\z");

  private final DocumentFilter next;
  private final Supplier<String> original;
  private final boolean isSecret;

  private OneLine(DocumentFilter next, Supplier<String> original, boolean isSecret) {
    this.next = next;
    this.original = original;
    this.isSecret = isSecret;
  }

  /**
   * Puts the filter in front of any that the field has.
   *
   * @param original gives the text that the field was filled with, or is being filled with
   * @return what takes the filter away again
   */
  public static Runnable install(JTextField field, Supplier<String> original) {
    if (!(field.getDocument() instanceof AbstractDocument document)) {
      return () -> {};
    }
    DocumentFilter former = document.getDocumentFilter();
    Object swings = document.getProperty(SWINGS_FILTER);
    DocumentFilter next = former != null ? former : new DocumentFilter();
    document.putProperty(SWINGS_FILTER, false);
    document.setDocumentFilter(new OneLine(next, original, field instanceof JPasswordField));
    return () -> {
      document.setDocumentFilter(former);
      document.putProperty(SWINGS_FILTER, swings);
    };
  }

  /** Returns true if a text has a line break that is at neither of its ends. */
  public static boolean hasSeveralLines(String text) {
    return BREAKS.matcher(OUTER_BREAKS.matcher(text).replaceAll("")).find();
  }

  @Override
  public void insertString(FilterBypass bypass, int offset, String text, AttributeSet style)
      throws BadLocationException {
    next.insertString(bypass, offset, cleaned(text), style);
  }

  @Override
  public void replace(
      FilterBypass bypass, int offset, int length, @Nullable String text, AttributeSet style)
      throws BadLocationException {
    next.replace(bypass, offset, length, text == null ? null : cleaned(text), style);
  }

  @Override
  public void remove(FilterBypass bypass, int offset, int length) throws BadLocationException {
    next.remove(bypass, offset, length);
  }

  private String cleaned(String text) {
    if (text.equals(original.get())) {
      return text;
    }
    String inner = OUTER_BREAKS.matcher(text).replaceAll("");
    return isSecret || hasSeveralLines(original.get())
        ? inner
        : BREAKS.matcher(inner).replaceAll(" ");
  }
}
