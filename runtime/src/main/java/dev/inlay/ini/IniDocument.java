package dev.inlay.ini;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.StoreValue.Form;
import dev.inlay.internal.file.FileUpdate;
import dev.inlay.internal.file.Privacy;
import dev.inlay.internal.ini.dialect.RawValue;
import dev.inlay.internal.ini.edit.ChangeBatch;
import dev.inlay.internal.ini.edit.Editor;
import dev.inlay.internal.ini.edit.FileEncoder;
import dev.inlay.internal.ini.read.DecodedFile;
import dev.inlay.internal.ini.read.FileWarnings;
import dev.inlay.internal.ini.read.Index;
import dev.inlay.internal.ini.read.IndexedEntry;
import dev.inlay.internal.ini.read.IndexedOutline;
import dev.inlay.internal.ini.read.Outline;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An INI file that can be read and edited, and keeps every byte that an edit does not concern.
 *
 * <pre>{@code
 * IniDocument ini = IniDocument.read(path);
 * String host = ini.get("Network", "host").orElse("localhost");
 * ini.set("Network", "port", "9090");
 * ini.write(path);
 * }</pre>
 *
 * <p>The section {@code ""} holds the keys before the first header. A line that is not understood
 * is kept, and listed in {@link #problems()}. An edit that would not read back as it was given
 * throws {@link ConfigException} and changes nothing. Returned collections are unmodifiable copies.
 *
 * <p>A document is mutable, and for use by one thread at a time.
 */
public final class IniDocument {
  private static final String UNNAMED = "<text>";

  private final DecodedFile source;

  /** An {@link IndexedOutline} until the first edit, and an {@link Editor} from then on. */
  private Outline outline;

  private boolean isEdited;

  private IniDocument(DecodedFile source) {
    this.source = source;
    outline = new IndexedOutline(new Index(source, source.name));
  }

  /**
   * Reads a file in the {@link IniDialect#STANDARD STANDARD} dialect.
   *
   * @param file the file
   * @return the document
   * @throws ConfigException as {@link #read(Path, IniDialect)} does
   */
  public static IniDocument read(Path file) {
    return read(file, IniDialect.STANDARD);
  }

  /**
   * Reads a file.
   *
   * @param file the file
   * @param dialect its rules
   * @return the document
   * @throws ConfigException if the file is binary, mixes encodings, is over the size limit or
   *     cannot be read; if it is missing, the cause is a {@link java.nio.file.NoSuchFileException}
   */
  public static IniDocument read(Path file, IniDialect dialect) {
    return new IniDocument(DecodedFile.read(file, dialect.rules));
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param in the stream
   * @param name what messages call it
   * @param dialect its rules
   * @return the document
   * @throws ConfigException if the stream is binary, goes past the size limit or fails
   */
  public static IniDocument read(InputStream in, String name, IniDialect dialect) {
    return new IniDocument(DecodedFile.read(in, name, dialect.rules));
  }

  /**
   * Parses text in the {@link IniDialect#STANDARD STANDARD} dialect.
   *
   * @param text the text, which is empty for a new document
   * @return the document
   * @throws ConfigException if the text is binary or over the size limit
   */
  public static IniDocument parse(String text) {
    return parse(text, IniDialect.STANDARD);
  }

  /**
   * Parses text, as if it came from a file in the dialect's charset or else in UTF-8.
   *
   * @param text the text, which is empty for a new document
   * @param dialect its rules
   * @return the document
   * @throws ConfigException if the text is binary or over the size limit
   */
  public static IniDocument parse(String text, IniDialect dialect) {
    return new IniDocument(DecodedFile.of(text, UNNAMED, dialect.rules));
  }

  /**
   * Parses the bytes of a file in the {@link IniDialect#STANDARD STANDARD} dialect.
   *
   * @param bytes the bytes, of which no reference is kept
   * @return the document
   * @throws ConfigException if the bytes are binary or over the size limit
   */
  public static IniDocument parse(byte[] bytes) {
    return parse(bytes, IniDialect.STANDARD);
  }

  /**
   * Parses the bytes of a file.
   *
   * @param bytes the bytes, of which no reference is kept
   * @param dialect their rules
   * @return the document
   * @throws ConfigException if the bytes are binary or over the size limit
   */
  public static IniDocument parse(byte[] bytes, IniDialect dialect) {
    return new IniDocument(DecodedFile.of(bytes, UNNAMED, dialect.rules));
  }

  /** {@return the sections in file order, each once, beginning with {@code ""} if it has keys} */
  public List<String> sections() {
    return Collections.unmodifiableList(outline.sections());
  }

  /**
   * Lists a section's own keys, without any that it inherits.
   *
   * @param section the section
   * @return the keys in file order, each once; none if there is no such section
   */
  public List<String> keys(String section) {
    return Collections.unmodifiableList(outline.keys(section));
  }

  /**
   * Returns true if a section exists, even with no keys.
   *
   * @param section the section
   * @return whether {@link #sections()} lists it
   */
  public boolean hasSection(String section) {
    return outline.hasSection(section);
  }

  /**
   * Returns true if a section has or inherits a key.
   *
   * @param section the section
   * @param key the key
   * @return whether {@link #get} finds it
   */
  public boolean hasKey(String section, String key) {
    return outline.find(section, key) != null;
  }

  /**
   * Returns a value. Of a repeated key, the dialect decides which counts.
   *
   * @param section the section
   * @param key the key
   * @return the value, which is {@code ""} for a key that stands alone; empty if there is no such
   *     key
   * @throws ConfigException if interpolation is on and fails for this value
   */
  public Optional<String> get(String section, String key) {
    RawValue value = outline.find(section, key);
    return value == null ? Optional.empty() : Optional.of(resolve(section, key, value));
  }

  /**
   * Returns the value of every occurrence of a key.
   *
   * @param section the section
   * @param key the key
   * @return the values in file order
   * @throws ConfigException if interpolation is on and fails for one of them
   */
  public List<String> getAll(String section, String key) {
    var values = new ArrayList<String>();
    for (RawValue value : outline.findAll(section, key)) {
      values.add(resolve(section, key, value));
    }
    return Collections.unmodifiableList(values);
  }

  /**
   * Returns the values of all {@link #keys} of all {@link #sections()}.
   *
   * @return maps in file order, which compare names exactly
   * @throws ConfigException if interpolation is on and fails for a value
   */
  public Map<String, Map<String, String>> toMap() {
    var sections = new LinkedHashMap<String, Map<String, String>>();
    for (String section : outline.sections()) {
      var values = new LinkedHashMap<String, String>();
      for (String key : outline.keys(section)) {
        values.put(key, get(section, key).orElseThrow());
      }
      sections.put(section, Collections.unmodifiableMap(values));
    }
    return Collections.unmodifiableMap(sections);
  }

  /**
   * Gives a key a value, adding the key and its section if needed. Of a repeated key, only the
   * occurrence that counts is changed; {@link #remove} the key first to be rid of the others.
   *
   * @param section the section
   * @param key the key
   * @param value the text that {@link #get} is to return, so never a reference
   * @throws ConfigException if the dialect or the encoding cannot hold a name or the value
   */
  public void set(String section, String key, String value) {
    editor().set(section, key, value);
    isEdited = true;
  }

  /**
   * Adds an occurrence of a key after any that it has.
   *
   * @param section the section
   * @param key the key
   * @param value the text that {@link #getAll} is to end with
   * @throws ConfigException if the dialect or the encoding cannot hold a name or the value
   */
  public void add(String section, String key, String value) {
    editor().add(section, key, value);
    isEdited = true;
  }

  /**
   * Removes every occurrence of a key. The header and the comment lines stay.
   *
   * @param section the section
   * @param key the key
   * @return whether the section itself had the key
   */
  public boolean remove(String section, String key) {
    boolean removed = editor().remove(section, key);
    isEdited |= removed;
    return removed;
  }

  /**
   * Adds an empty section at the end, unless it exists.
   *
   * @param section the section
   * @throws ConfigException if the dialect or the encoding cannot hold the name
   */
  public void addSection(String section) {
    editor().addSection(section);
    isEdited = true;
  }

  /**
   * Removes a section's lines from its header to its last key, wherever it occurs.
   *
   * @param section the section
   * @return whether it existed
   */
  public boolean removeSection(String section) {
    boolean removed = editor().removeSection(section);
    isEdited |= removed;
    return removed;
  }

  /** {@return the comment that opens the file, unless a header or key follows it directly} */
  public Optional<String> getComment() {
    return editor().comments.ofFile();
  }

  /**
   * Returns the comment lines directly above a section's first header.
   *
   * @param section the section; {@code ""} stands for the file
   * @return the lines without their markers, joined by {@code \n}
   */
  public Optional<String> getComment(String section) {
    return section.isEmpty() ? getComment() : editor().comment(section, null);
  }

  /**
   * Returns the comment lines directly above a key.
   *
   * @param section the section
   * @param key the key
   * @return the lines without their markers, joined by {@code \n}
   */
  public Optional<String> getComment(String section, String key) {
    return editor().comment(section, key);
  }

  /**
   * Replaces the comment that opens the file.
   *
   * @param comment lines joined by {@code \n}, or {@code ""} for none
   * @throws ConfigException if it has a control character, or the encoding cannot hold it
   */
  public void setComment(String comment) {
    editor().comments.setOfFile(comment);
    isEdited = true;
  }

  /**
   * Replaces the comment above a section's first header.
   *
   * @param section the section; {@code ""} stands for the file
   * @param comment lines joined by {@code \n}, or {@code ""} for none
   * @throws ConfigException if there is no such section, or as {@link #setComment(String)} does
   */
  public void setComment(String section, String comment) {
    if (section.isEmpty()) {
      setComment(comment);
    } else {
      editor().setComment(section, null, comment);
      isEdited = true;
    }
  }

  /**
   * Replaces the comment above a key.
   *
   * @param section the section
   * @param key the key
   * @param comment lines joined by {@code \n}, or {@code ""} for none
   * @throws ConfigException if there is no such key, or as {@link #setComment(String)} does
   */
  public void setComment(String section, String key, String comment) {
    editor().setComment(section, key, comment);
    isEdited = true;
  }

  /**
   * Lists what is doubtful in the document as it is now.
   *
   * @return warnings in file order, cut off after a thousand, none of which quotes the file
   * @throws ConfigException as {@link #toBytes()} does, if the document was edited
   */
  public List<Problem> problems() {
    return new FileWarnings(index(source.name)).withRepeatedKeys().withDoubts().problems();
  }

  /** {@return the text of the file, without a byte-order mark} */
  public String toText() {
    return (isEdited ? editor().text() : source.text) + source.trailer;
  }

  /**
   * Returns the bytes of the file, in the encoding that it was read in.
   *
   * @return a new array
   * @throws ConfigException if the bytes would not read back as this document, because edits took
   *     them past the size limit or made them look like another encoding
   */
  public byte[] toBytes() {
    return isEdited ? editor().toBytes() : new FileEncoder(source).unedited();
  }

  /**
   * Creates or replaces a file in one step, so that a crash leaves either the old or the new one.
   *
   * @param file the file
   * @throws ConfigException if it cannot be written, or as {@link #toBytes()} does
   */
  public void write(Path file) {
    FileUpdate.replace(file, toBytes(), Privacy.NONE);
  }

  /**
   * Writes {@link #toBytes()} to a stream, and leaves it open.
   *
   * @param out the stream
   * @throws ConfigException if the stream fails, or as {@link #toBytes()} does
   */
  public void write(OutputStream out) {
    try {
      out.write(toBytes());
    } catch (IOException e) {
      throw new ConfigException(source.name, "cannot be written: " + e, e);
    }
  }

  /**
   * Returns what a {@link dev.inlay.Store} that keeps this document gives for a read.
   *
   * @param location what messages call the document
   * @return contents that later edits do not change
   * @throws ConfigException as {@link #toBytes()} does, if the document was edited
   */
  public StoreContents toStoreContents(String location) {
    return IndexedEntry.contents(index(location));
  }

  /**
   * Makes the changes of a {@link dev.inlay.Store#update}.
   *
   * @param changes the changes, in order
   * @param location what messages call the document
   * @throws ConfigException if one would not read back, or would break a reference; the document is
   *     then partly changed, and should be discarded
   */
  public void apply(List<StoreChange> changes, String location) {
    var batch = new ChangeBatch(editor());
    isEdited |= !changes.isEmpty();
    try {
      batch.applyAll(changes);
    } catch (ConfigException e) {
      throw new ConfigException(location, e.problems().get(0).message(), e);
    }
  }

  Outline outline() {
    return outline;
  }

  private String resolve(String section, String key, RawValue value) {
    return outline.resolve(section, key, value, Form.TEXT, source.name);
  }

  private Editor editor() {
    if (outline instanceof IndexedOutline read) {
      outline = Editor.of(read.index);
    }
    return (Editor) outline;
  }

  /** Returns the document as a reader of its bytes would find it, line numbers included. */
  private Index index(String location) {
    if (outline instanceof IndexedOutline read && read.index.location.equals(location)) {
      return read.index;
    }
    return new Index(
        isEdited ? DecodedFile.of(toBytes(), source.name, source.dialect) : source, location);
  }
}
