package dev.inlay.binding;

import dev.inlay.convert.Types;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.schema.ShownAs;
import dev.inlay.internal.text.Numbering;
import java.util.List;
import java.util.function.Function;

/** One accessor of an interface. It does not change once its {@link Schema} exists. */
public final class Member {
  final Declaration declaration;

  private Member(Declaration declaration) {
    this.declaration = declaration;
  }

  /**
   * Declares a setting.
   *
   * @param key the stored name
   * @param type the type of its value
   * @return the member
   */
  public static Member setting(String key, ValueType<?> type) {
    return new Member(Declaration.setting(key, type));
  }

  /**
   * Declares a section.
   *
   * @param name the stored name
   * @param shape its members
   * @return the member
   */
  public static Member section(String name, Shape shape) {
    return new Member(Declaration.section(name, shape.members));
  }

  /**
   * Declares a section with free keys.
   *
   * @param name the stored name
   * @param valueType the type of each value
   * @return the member
   */
  public static Member map(String name, ValueType<?> valueType) {
    return new Member(Declaration.map(name, valueType));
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
    return new Member(Declaration.repeated(name, shape.members, ScopedCode.of(newEntry)));
  }

  /**
   * Declares a list of sections.
   *
   * @param name the stored name
   * @param shape the members of each item
   * @param newEntry makes the generated object for an item
   * @return the member
   */
  public static Member list(String name, Shape shape, Function<Scope, ?> newEntry) {
    return new Member(Declaration.list(name, shape.members, ScopedCode.of(newEntry)));
  }

  /**
   * Declares a section that may be absent.
   *
   * @param name the stored name
   * @param shape its members
   * @param newEntry makes its generated object
   * @return the member
   */
  public static Member optional(String name, Shape shape, Function<Scope, ?> newEntry) {
    return new Member(Declaration.optional(name, shape.members, ScopedCode.of(newEntry)));
  }

  /**
   * Gives a setting its application default.
   *
   * @param text the default
   * @return this member
   */
  public Member byDefault(String text) {
    declaration.setDefault(text);
    return this;
  }

  /**
   * Describes the member.
   *
   * @param text plain text
   * @return this member
   */
  public Member describedAs(String text) {
    declaration.setDescription(text);
    return this;
  }

  /**
   * Says that an annotation spells out the name, which therefore does not come from the accessor.
   *
   * @return this member
   */
  public Member spelledOut() {
    declaration.makeSpelledOut();
    return this;
  }

  /**
   * Lists names that are still read.
   *
   * @param names the former names
   * @return this member
   */
  public Member formerly(String... names) {
    declaration.setFormerNames(List.of(names));
    return this;
  }

  /**
   * Makes the member and everything below it secret.
   *
   * @return this member
   */
  public Member secret() {
    declaration.makeSecret();
    return this;
  }

  /**
   * Gives a setting an application default that a method computes.
   *
   * @param body calls that method on the generated object of the setting's section
   * @return this member
   */
  public Member computedBy(Function<Scope, ?> body) {
    declaration.setDefaultBody(ScopedCode.of(body));
    return this;
  }

  /**
   * Lists places where a setting is still read.
   *
   * @param fullNames its former names from the root
   * @return this member
   */
  public Member movedFrom(String... fullNames) {
    declaration.setMovedFrom(List.of(fullNames));
    return this;
  }

  /**
   * Lists further environment variables that set a setting.
   *
   * @param names their names in full, strongest first
   * @return this member
   */
  public Member variables(String... names) {
    declaration.setVariables(List.of(names));
    return this;
  }

  /**
   * Lets the handle of a setting whose type is an {@code Optional} give and take its content or
   * null.
   *
   * @return this member
   */
  public Member nullable() {
    declaration.makeNullable();
    return this;
  }

  /**
   * Names the entries of a map or a repeated section by an enum.
   *
   * @param <K> the enum
   * @param constants all its constants
   * @return this member
   */
  public <K extends Enum<K>> Member keyedBy(K[] constants) {
    return keyedBy(Types.ofEnum(constants));
  }

  /**
   * Names the entries of a map or a repeated section by an enum that has another stored form.
   *
   * @param type the type of the enum
   * @return this member
   */
  public Member keyedBy(ValueType<? extends Enum<?>> type) {
    declaration.setKeyType(type);
    return this;
  }

  /**
   * Puts the entries of a repeated section directly under its parent.
   *
   * @return this member
   */
  public Member inline() {
    declaration.makeInline();
    return this;
  }

  /**
   * Names the setting that tells the items of a list apart.
   *
   * @param key its stored name
   * @return this member
   */
  public Member identifiedBy(String key) {
    declaration.setIdentity(key);
    return this;
  }

  /**
   * Gives each item of a list of values or of sections a numbered name.
   *
   * @param ending what follows the list's name in the first item, such as {@code [0]}
   * @return this member
   */
  public Member numbered(String ending) {
    declaration.setNumbering(Numbering.of(ending));
    return this;
  }

  /**
   * Says how the member is shown to people. An empty text stands for what is not declared.
   *
   * @param label replaces the words that are made from the name
   * @param page the path of a page
   * @param enabledBy the stored name of a boolean setting in the same section
   * @param hidden whether no window shows the member
   * @param needsRestart whether a change takes effect only at the next start
   * @return this member
   */
  public Member shownAs(
      String label, String page, String enabledBy, boolean hidden, boolean needsRestart) {
    declaration.setShownAs(new ShownAs(label, page, enabledBy, hidden, needsRestart));
    return this;
  }

  /**
   * Labels a constant of an enum that the member has as its value, its items or its keys.
   *
   * @param constant the constant
   * @param label replaces the words that are made from its name
   * @return this member
   */
  public Member labelled(Enum<?> constant, String label) {
    declaration.setLabel(constant, label);
    return this;
  }
}
