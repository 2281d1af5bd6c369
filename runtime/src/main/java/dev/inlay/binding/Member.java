package dev.inlay.binding;

import static java.util.Objects.requireNonNull;

import dev.inlay.convert.ValueType;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One accessor of an interface: a setting, a section, or named entries that are settings (a map) or
 * sections (a repeated section). It does not change once its {@link Schema} exists.
 */
public final class Member {
  private final String name;
  private @Nullable ValueType<Object> type;
  private @Nullable Shape shape;
  private @Nullable Member entry;
  private @Nullable Function<Scope, ?> newEntry;
  private @Nullable String defaultText;
  private volatile @Nullable Object defaultValue;
  private String description = "";
  private List<String> formerNames = List.of();
  private boolean secret;

  private Member(String name) {
    this.name = name;
  }

  /**
   * Declares a setting.
   *
   * @param key the stored name
   * @param type the type of its value
   * @return the member
   */
  @SuppressWarnings("unchecked") // Generated signatures keep each value with its own type.
  public static Member setting(String key, ValueType<?> type) {
    var member = new Member(key);
    member.type = (ValueType<Object>) type;
    return member;
  }

  /**
   * Declares a section.
   *
   * @param name the stored name
   * @param shape its members
   * @return the member
   */
  public static Member section(String name, Shape shape) {
    var member = new Member(name);
    member.shape = shape;
    return member;
  }

  /**
   * Declares a section with free keys.
   *
   * @param name the stored name
   * @param valueType the type of each value
   * @return the member
   */
  public static Member map(String name, ValueType<?> valueType) {
    var member = new Member(name);
    member.entry = setting("", valueType);
    return member;
  }

  /**
   * Declares a repeated section.
   *
   * @param name the stored name
   * @param shape the members of each entry
   * @param newEntry makes the generated object for an entry
   * @return the member
   */
  public static Member repeated(String name, Shape shape, Function<Scope, ?> newEntry) {
    var member = new Member(name);
    member.entry = section("", shape);
    member.newEntry = newEntry;
    return member;
  }

  /**
   * Gives a setting its application default.
   *
   * @param text the default
   * @return this member
   */
  public Member byDefault(String text) {
    defaultText = text;
    return this;
  }

  /**
   * Describes the member.
   *
   * @param text plain text
   * @return this member
   */
  public Member describedAs(String text) {
    description = text;
    return this;
  }

  /**
   * Lists names that are still read.
   *
   * @param names the former names
   * @return this member
   */
  public Member formerly(String... names) {
    formerNames = List.of(names);
    return this;
  }

  /**
   * Makes the member and everything below it secret.
   *
   * @return this member
   */
  public Member secret() {
    secret = true;
    return this;
  }

  String name() {
    return name;
  }

  String description() {
    return description;
  }

  List<String> formerNames() {
    return formerNames;
  }

  boolean isSecret() {
    return secret;
  }

  boolean isSetting() {
    return type != null;
  }

  boolean isSection() {
    return shape != null;
  }

  boolean hasEntries() {
    return entry != null;
  }

  boolean isList() {
    return type != null && type.form().isList();
  }

  ValueType<Object> type() {
    return requireNonNull(type);
  }

  Shape shape() {
    return requireNonNull(shape);
  }

  /** Returns what each entry is. */
  Member entry() {
    return requireNonNull(entry);
  }

  Object newEntry(Scope scope) {
    return requireNonNull(newEntry).apply(scope);
  }

  @Nullable String defaultText() {
    return defaultText;
  }

  /** Returns the application default, or null if the setting is required. */
  @Nullable Object defaultValue() {
    if (defaultText == null) {
      return type().isOptional() ? type().blank().orElse(null) : null;
    }
    Object value = defaultValue;
    if (value == null) {
      value = type().parse(defaultText);
      defaultValue = value;
    }
    return value;
  }
}
