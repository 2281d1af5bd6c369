package dev.inlay.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.inlay.EnumMapSection;
import dev.inlay.EnumRepeatedSection;
import dev.inlay.MapSection;
import dev.inlay.RepeatedSection;
import dev.inlay.internal.text.Numbering;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What one accessor declares. */
public sealed interface MemberModel {
  Label label();

  Accessor accessor();

  /** Returns the name of the method that gives the member's handle, if it has one. */
  default Optional<String> handle() {
    return this instanceof Section
        ? Optional.empty()
        : Optional.of(accessor().property() + (this instanceof Setting ? "Setting" : "Section"));
  }

  /** Returns the type of that handle, as an interface would declare it. */
  Optional<ParameterizedTypeName> handleType();

  /** Returns true if this is a repeated section without a name of its own. */
  default boolean isInline() {
    return false;
  }

  /** Returns true if a blank key of its name, in the enclosing section, says that there is none. */
  default boolean canBeBlank() {
    return this instanceof OptionalSection || this instanceof SectionList;
  }

  /** Returns how the items of a list are numbered, if {@code @StoredAs} says so. */
  default Optional<Numbering> numbering() {
    String ending =
        this instanceof Setting setting
            ? setting.type().listForm().numbered()
            : this instanceof SectionList list ? list.numbered() : "";
    return ending.isEmpty() ? Optional.empty() : Optional.of(Numbering.of(ending));
  }

  /** Returns the types of the member's own keys and values, and not of what is nested in it. */
  default List<ItemType> itemTypes() {
    var types = new ArrayList<ItemType>();
    if (this instanceof Keyed keyed) {
      keyed.keys().ifPresent(types::add);
    }
    if (this instanceof Setting setting) {
      types.add(setting.type().item());
    } else if (this instanceof FreeKeys map) {
      types.add(map.type().item());
    }
    return types;
  }

  /** Returns a handle that has the last so many type arguments of a getter's type. */
  private static Optional<ParameterizedTypeName> handleOf(
      Class<?> raw, Accessor getter, int count) {
    List<TypeName> all = ((ParameterizedTypeName) getter.type()).typeArguments();
    TypeName[] last = all.subList(all.size() - count, all.size()).toArray(TypeName[]::new);
    return Optional.of(ParameterizedTypeName.get(ClassName.get(raw), last));
  }

  /**
   * One value under a key.
   *
   * @param defaultText the {@code @Default}, which must not be shown if the setting is secret
   * @param isComputed whether the default is the body of the getter
   * @param movedFrom former full names
   * @param variables further environment variables, named in full
   */
  record Setting(
      Label label,
      Accessor accessor,
      TypeModel type,
      Optional<String> defaultText,
      boolean isComputed,
      List<String> movedFrom,
      List<String> variables)
      implements MemberModel {
    public Setting {
      movedFrom = List.copyOf(movedFrom);
      variables = List.copyOf(variables);
    }

    @Override
    public Optional<ParameterizedTypeName> handleType() {
      return Optional.of(
          ParameterizedTypeName.get(ClassName.get(dev.inlay.Setting.class), accessor.type().box()));
    }

    /** Returns true if it has neither a default nor a value that stands for none. */
    public boolean isRequired() {
      return type.wrapper() == TypeModel.Wrapper.NONE && defaultText.isEmpty() && !isComputed;
    }

    /** Returns what the setter takes: the getter's type, or the content of its Optional. */
    public TypeName setterType() {
      return type.wrapper() == TypeModel.Wrapper.OPTIONAL
          ? type.item().javaType()
          : accessor.type();
    }
  }

  /** A member whose entries have names. */
  sealed interface Keyed extends MemberModel {
    /** Returns the enum that the names come from, unless they are any text. */
    Optional<ItemType.Choice> keys();
  }

  /** A section with free keys, whose values all have one type. */
  record FreeKeys(Label label, Accessor accessor, Optional<ItemType.Choice> keys, TypeModel type)
      implements Keyed {
    @Override
    public Optional<ParameterizedTypeName> handleType() {
      return keys.isPresent()
          ? handleOf(EnumMapSection.class, accessor, 2)
          : handleOf(MapSection.class, accessor, 1);
    }
  }

  /** A member that has members of its own. */
  sealed interface Nested extends MemberModel {
    ShapeModel shape();
  }

  /** A section that occurs once. */
  record Section(Label label, Accessor accessor, ShapeModel shape) implements Nested {
    @Override
    public Optional<ParameterizedTypeName> handleType() {
      return Optional.empty();
    }
  }

  /** A section that occurs once or not at all. */
  record OptionalSection(Label label, Accessor accessor, ShapeModel shape) implements Nested {
    @Override
    public Optional<ParameterizedTypeName> handleType() {
      return handleOf(dev.inlay.OptionalSection.class, accessor, 1);
    }
  }

  /**
   * Sections in an order, such as {@code [profile.1]} and {@code [profile.2]}.
   *
   * @param identity the key of the setting that tells the items apart, if one does
   * @param numbered what follows the name in the first item, or empty if that is not declared
   */
  record SectionList(
      Label label, Accessor accessor, ShapeModel shape, Optional<String> identity, String numbered)
      implements Nested {
    @Override
    public Optional<ParameterizedTypeName> handleType() {
      return handleOf(dev.inlay.SectionList.class, accessor, 1);
    }
  }

  /**
   * Sections such as {@code [server.alpha]} and {@code [server.beta]}.
   *
   * @param isInline whether they are {@code [alpha]} and {@code [beta]}, and the label's name is
   *     never stored
   */
  record Repeated(
      Label label,
      Accessor accessor,
      Optional<ItemType.Choice> keys,
      boolean isInline,
      ShapeModel shape)
      implements Nested, Keyed {
    @Override
    public Optional<ParameterizedTypeName> handleType() {
      return keys.isPresent()
          ? handleOf(EnumRepeatedSection.class, accessor, 2)
          : handleOf(RepeatedSection.class, accessor, 1);
    }
  }

  /**
   * A member as users and administrators meet it.
   *
   * @param name the key or the section's name; dots in a section's name nest it
   * @param isSpelledOut true if an annotation gives the name, and not the accessor
   * @param description plain text, which may be empty or have several lines
   * @param isSecret true if declared so here; all that lies below a secret section is secret too
   */
  record Label(
      String name,
      boolean isSpelledOut,
      List<String> formerNames,
      String description,
      boolean isSecret,
      Optional<Deprecation> deprecation,
      Appearance appearance) {
    public Label {
      formerNames = List.copyOf(formerNames);
    }

    public List<String> allNames() {
      return Stream.concat(Stream.of(name), formerNames.stream()).toList();
    }
  }

  /**
   * A member as Java code meets it.
   *
   * @param property the getter's name without a bean prefix
   * @param nullable the user's own {@code @Nullable}, if generated code can repeat it
   */
  record Accessor(String getter, String property, TypeName type, Optional<NullMarker> nullable) {
    public String setter() {
      return "set" + JavaSpelling.capitalize(property);
    }

    /** Returns true if a name is the getter's, with or without its bean prefix. */
    public boolean isCalled(String name) {
      return getter.equals(name) || property.equals(name);
    }
  }

  /**
   * An annotation named {@code Nullable}.
   *
   * @param isTypeUse whether it goes on a type, and not on a method or a parameter
   */
  record NullMarker(ClassName type, boolean isTypeUse) {}
}
