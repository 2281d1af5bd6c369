package dev.inlay.internal.schema;

import static java.util.Objects.requireNonNull;

import dev.inlay.convert.BadValueException;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.text.Numbering;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One accessor of an interface: a setting, a section, or a container of entries. The entries are
 * settings in a map, and sections in a repeated section, a list and an optional section, which has
 * at most one. It does not change once its {@link ConfigSchema} exists.
 */
public final class Declaration {
  private final String name;
  private @Nullable ValueType<Object> type;
  private @Nullable Members members;
  private @Nullable Declaration entry;
  private @Nullable SectionCode newEntry;
  private @Nullable ValueType<Object> keyType;
  private @Nullable String defaultText;
  private volatile @Nullable Object defaultValue;
  private @Nullable SectionCode defaultBody;
  private String description = "";
  private @Nullable ShownAs shownAs;
  private @Nullable Map<Object, String> constantLabels;
  private List<String> formerNames = List.of();
  private List<String> movedFrom = List.of();
  private List<String> variables = List.of();
  private @Nullable Numbering numbering;
  private int identity = -1;
  private boolean spelledOut;
  private boolean secret;
  private boolean nullable;
  private boolean inline;
  private boolean sectionList;
  private boolean optionalSection;

  private Declaration(String name) {
    this.name = name;
  }

  @SuppressWarnings("unchecked") // Generated signatures keep each value with its own type.
  public static Declaration setting(String key, ValueType<?> type) {
    var member = new Declaration(key);
    member.type = (ValueType<Object>) type;
    return member;
  }

  public static Declaration section(String name, Members members) {
    var member = new Declaration(name);
    member.members = members;
    return member;
  }

  public static Declaration map(String name, ValueType<?> valueType) {
    var member = new Declaration(name);
    member.entry = setting("", valueType);
    return member;
  }

  public static Declaration repeated(String name, Members members, SectionCode newEntry) {
    var member = new Declaration(name);
    member.entry = section("", members);
    member.newEntry = newEntry;
    return member;
  }

  public static Declaration list(String name, Members members, SectionCode newEntry) {
    Declaration member = repeated(name, members, newEntry);
    member.sectionList = true;
    return member;
  }

  public static Declaration optional(String name, Members members, SectionCode newEntry) {
    Declaration member = repeated(name, members, newEntry);
    member.optionalSection = true;
    return member;
  }

  public void setDefault(String text) {
    defaultText = text;
  }

  public void setDefaultBody(SectionCode body) {
    defaultBody = body;
  }

  public void setDescription(String text) {
    description = text;
  }

  public void setShownAs(ShownAs declared) {
    shownAs = declared;
  }

  public void setLabel(Enum<?> constant, String label) {
    if (constantLabels == null) {
      constantLabels = new HashMap<>();
    }
    constantLabels.put(constant, label);
  }

  public void setFormerNames(List<String> names) {
    formerNames = names;
  }

  public void setMovedFrom(List<String> fullNames) {
    movedFrom = fullNames;
  }

  public void setVariables(List<String> names) {
    variables = names;
  }

  @SuppressWarnings("unchecked") // The keys go back to the generated getter of that enum.
  public void setKeyType(ValueType<?> type) {
    keyType = (ValueType<Object>) type;
  }

  public void setIdentity(String key) {
    identity = entry().members().indexOf(key, true);
  }

  public void setNumbering(Numbering declared) {
    numbering = declared;
  }

  public void makeSpelledOut() {
    spelledOut = true;
  }

  public void makeSecret() {
    secret = true;
  }

  public void makeNullable() {
    nullable = true;
  }

  public void makeInline() {
    inline = true;
  }

  public String name() {
    return name;
  }

  /** Returns true if {@code @Key} or {@code @Section} gives the name, and not the accessor. */
  public boolean isSpelledOut() {
    return spelledOut;
  }

  public String description() {
    return description;
  }

  public @Nullable ShownAs shownAs() {
    return shownAs;
  }

  /** Returns the label that is declared for a constant of the member's enum, if there is one. */
  public @Nullable String labelOf(Object constant) {
    return constantLabels == null ? null : constantLabels.get(constant);
  }

  public List<String> formerNames() {
    return formerNames;
  }

  public List<String> movedFrom() {
    return movedFrom;
  }

  /** Returns the environment variables that set this setting besides its own. */
  public List<String> variables() {
    return variables;
  }

  boolean isSecret() {
    return secret;
  }

  /** Returns true if the getter is {@code @Nullable}. Inside, the value is an {@code Optional}. */
  public boolean isNullable() {
    return nullable;
  }

  /** Returns true for a repeated section whose own name is no part of its entries' names. */
  public boolean isInline() {
    return inline;
  }

  public boolean isSetting() {
    return type != null;
  }

  public boolean isSection() {
    return members != null;
  }

  public boolean isContainer() {
    return entry != null;
  }

  public boolean isMap() {
    return entry != null && entry.isSetting();
  }

  public boolean isSectionList() {
    return sectionList;
  }

  /** Returns the index of the setting that tells the items of this list apart, or -1. */
  public int identity() {
    return identity;
  }

  /** Returns true for a list of values or sections that declares how its items are numbered. */
  public boolean isNumbered() {
    return numbering != null;
  }

  public Numbering numbering() {
    return requireNonNull(numbering);
  }

  public boolean isOptionalSection() {
    return optionalSection;
  }

  /** Returns true for a map or a repeated section. */
  public boolean hasNamedEntries() {
    return entry != null && !sectionList && !optionalSection;
  }

  public ValueType<Object> type() {
    return requireNonNull(type);
  }

  public Members members() {
    return requireNonNull(members);
  }

  /** Returns what each entry is. */
  public Declaration entry() {
    return requireNonNull(entry);
  }

  /** Returns the generated object for an entry that is a section. */
  public Object newEntry(Object state, Address entry) {
    return requireNonNull(requireNonNull(newEntry).run(state, entry));
  }

  /** Returns the enum that names the entries, if one does. */
  public @Nullable ValueType<Object> keyType() {
    return keyType;
  }

  /** Returns the name of the entry that a spelling means, or null if there can be none. */
  public @Nullable String entryNamed(String spelling) {
    if (keyType == null) {
      return spelling;
    }
    try {
      return keyType.format(keyType.parse(spelling));
    } catch (BadValueException noConstant) {
      return null;
    }
  }

  public @Nullable String defaultText() {
    return defaultText;
  }

  /** Returns the method that computes the default, if there is one. */
  public @Nullable SectionCode defaultBody() {
    return defaultBody;
  }

  /** Returns the declared default, or null if the setting is required. */
  public @Nullable Object defaultValue() {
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
