package dev.inlay.registry;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.internal.file.Failures;
import dev.inlay.internal.file.FileUpdate;
import dev.inlay.internal.file.Privacy;
import dev.inlay.internal.file.SafeFiles;
import dev.inlay.registry.RegBlock.Slot;
import dev.inlay.registry.RegStatement.Assignment;
import dev.inlay.registry.RegStatement.Header;
import dev.inlay.registry.RegStatement.Malformed;
import dev.inlay.registry.RegStatement.Other;
import dev.inlay.registry.RegStatement.Present;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A .reg file, on any system. It reads as the keys and values that importing it into an empty
 * registry would leave, and an edit keeps the rest of its text. Mutable, for one thread.
 *
 * <p>Names match in any case, and the empty name is a key's default value. An edit that the file
 * cannot hold throws {@link ConfigException} and changes nothing.
 */
public final class RegFile {
  private final String source;
  private final RegEncoding encoding;
  private final RegPrinter printer;
  private final List<Problem> problems = new ArrayList<>();
  private final Deque<RegBlock> blocks = new ArrayDeque<>();
  private final RegKeyTree tree = new RegKeyTree();

  /** The bytes that were read, until the first edit. */
  private byte @Nullable [] original;

  private RegFile(byte[] bytes, String source) {
    RegEncoding.Decoded decoded = RegEncoding.decode(bytes, source, problems);
    this.source = source;
    this.encoding = decoded.encoding();
    this.printer = new RegPrinter(encoding, decoded.newline());
    this.original = bytes.length == 0 ? null : bytes.clone();
    var statements = new ArrayList<RegStatement>();
    for (RegStatement statement :
        new RegParser(decoded.text(), encoding, source, problems).parse()) {
      if (statement instanceof Header) {
        add(statements);
        statements.clear();
      }
      statements.add(statement);
    }
    add(statements);
  }

  /** {@return a file without keys, of version 5 and in UTF-16LE, as Windows exports them} */
  public static RegFile empty() {
    return parse(new byte[0], "new .reg file");
  }

  /**
   * Reads a file of version 4 or 5.
   *
   * @param file the file
   * @return its contents
   * @throws ConfigException if it is missing, cannot be read, or is no .reg file
   */
  public static RegFile read(Path file) {
    byte[] bytes = SafeFiles.read(file, SafeFiles.DEFAULT_LIMIT);
    if (bytes == null) {
      throw Failures.absent(file.toString());
    }
    return parse(bytes, file.toString());
  }

  /**
   * Parses the bytes of a file of version 4 or 5.
   *
   * @param bytes the bytes; none count as a file without keys
   * @param source what messages call the file
   * @return its contents
   * @throws ConfigException if it is no .reg file
   */
  public static RegFile parse(byte[] bytes, String source) {
    return new RegFile(bytes, source);
  }

  /** {@return a warning for each line that was not understood, and for a doubtful encoding} */
  public List<Problem> problems() {
    return List.copyOf(problems);
  }

  /** {@return the keys that the file names, each before those below it} */
  public List<RegistryPath> keys() {
    return tree.paths();
  }

  /**
   * Returns true if the file names a key, or one below it.
   *
   * @param key the key
   * @return whether it exists
   */
  public boolean contains(RegistryPath key) {
    return tree.find(key) != null;
  }

  /**
   * Lists the keys directly below a key.
   *
   * @param key the key
   * @return their names in the file's order, or none if the key does not exist
   */
  public List<String> subkeyNames(RegistryPath key) {
    RegNode found = tree.find(key);
    return found == null ? List.of() : found.subkeys.values().stream().map(k -> k.name).toList();
  }

  /**
   * Lists the values of a key.
   *
   * @param key the key
   * @return their names in the file's order, or none if the key does not exist
   */
  public List<String> valueNames(RegistryPath key) {
    RegNode found = tree.find(key);
    return found == null ? List.of() : found.valueNames();
  }

  /**
   * Reads a value.
   *
   * @param key the key
   * @param name the value's name
   * @return the value, if it exists
   * @throws ConfigException if the file names the value and its data is not understood
   */
  public Optional<RegistryValue> get(RegistryPath key, String name) {
    Assignment found = find(key, name);
    RegStatement.Data data = found == null ? null : found.data();
    if (data instanceof Malformed malformed) {
      throw new ConfigException(locationOf(key, name), malformed.cause());
    }
    return data instanceof Present present ? Optional.of(present.value()) : Optional.empty();
  }

  /**
   * Names the place of a value in messages.
   *
   * @param key the key
   * @param name the value's name
   * @return the file and the line at which the value was read, or else the file alone
   */
  public String locationOf(RegistryPath key, String name) {
    Assignment found = find(key, name);
    return found == null || found.line() == 0 ? source : source + ":" + found.line();
  }

  /**
   * Creates or replaces a value, and creates its key if needed.
   *
   * @param key the key
   * @param name the value's name
   * @param value its type and data
   * @throws ConfigException if the file cannot hold a name or the value
   */
  public void set(RegistryPath key, String name, RegistryValue value) {
    Assignment old = find(key, name);
    if (old != null && old.data().equals(new Present(value))) {
      return;
    }
    Assignment assignment =
        edit(() -> old == null ? printer.assignment(name, value) : printer.replace(old, value));
    withHeader(key).set(assignment);
  }

  /**
   * Takes a value out of the file.
   *
   * @param key the key
   * @param name the value's name
   * @return whether it existed
   */
  public boolean remove(RegistryPath key, String name) {
    RegNode owner = tree.find(key);
    if (owner == null || owner.get(name) == null) {
      return false;
    }
    beginEdit();
    owner.remove(name);
    return true;
  }

  /**
   * Gives a key a header at the end of the file, unless it has one.
   *
   * @param key the key
   * @throws ConfigException if the file cannot hold the key's name
   */
  public void create(RegistryPath key) {
    withHeader(key);
  }

  /**
   * Takes a key and everything below it out of the file. Comments stay, and so do the keys above.
   *
   * @param key the key
   * @return whether it existed
   */
  public boolean deleteTree(RegistryPath key) {
    RegNode found = tree.find(key);
    if (found == null) {
      return false;
    }
    // A parent that only this key implied needs a header of its own.
    key.parent().filter(this::hasOneSubkey).ifPresent(this::create);
    beginEdit();
    found.erase();
    tree.remove(key);
    return true;
  }

  /** {@return the file's bytes, in the version and encoding that it had} */
  public byte[] toBytes() {
    if (original != null) {
      return original.clone();
    }
    var text = new StringBuilder();
    for (RegBlock block : blocks) {
      for (Slot slot : block.slots()) {
        // Only what was the last line can lack its end.
        if (!text.isEmpty() && "\r\n".indexOf(text.charAt(text.length() - 1)) < 0) {
          text.append(printer.newline());
        }
        text.append(slot.statement.text());
      }
    }
    return encoding.encode(text.toString());
  }

  /**
   * Creates or replaces a file, so that no reader sees half of it.
   *
   * @param file the file
   * @throws ConfigException if that fails, which leaves the file as it was
   */
  public void write(Path file) {
    FileUpdate.replace(file, toBytes(), Privacy.NONE);
  }

  private @Nullable Assignment find(RegistryPath key, String name) {
    RegNode found = tree.find(key);
    return found == null ? null : found.get(name);
  }

  private boolean hasOneSubkey(RegistryPath key) {
    RegNode found = tree.find(key);
    return found != null && found.subkeys.size() == 1;
  }

  private RegNode withHeader(RegistryPath path) {
    RegNode key = tree.find(path);
    if (key != null && key.hasHeader()) {
      return key;
    }
    Header header = edit(() -> printer.header(path));
    while (blocks.getLast().isEmpty()) {
      blocks.removeLast();
    }
    blocks.getLast().endWithBlankLine(printer.newline());
    add(List.of(header, new Other(printer.newline())));
    return withHeader(path);
  }

  private void add(List<RegStatement> statements) {
    var block = new RegBlock(statements);
    blocks.add(block);
    tree.add(block);
  }

  /** Spells the new text of an edit and begins it. Nothing is refused after that. */
  private <T extends RegStatement> T edit(Supplier<T> spelling) {
    T statement;
    try {
      statement = spelling.get();
    } catch (IllegalArgumentException e) {
      throw new ConfigException(source, String.valueOf(e.getMessage()), e);
    }
    beginEdit();
    return statement;
  }

  private void beginEdit() {
    if (!encoding.lossless()) {
      throw new ConfigException(
          source,
          "the file has bytes that are not valid "
              + encoding.charset()
              + ", which an edit would lose");
    }
    original = null;
  }
}
