package dev.inlay.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.inlay.convert.Types;
import dev.inlay.convert.ValueType;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** The type of a single value: a setting's own, or that inside its Optional, list or set. */
public sealed interface ItemType
    permits BuiltInType,
        ItemType.InUnit,
        ItemType.InRadix,
        ItemType.Choice,
        ItemType.Tuple,
        ItemType.Parsed,
        ItemType.Converted {
  /** Returns the type, boxed. */
  TypeName javaType();

  /** Returns the name by which messages know the type. */
  default String simpleName() {
    return JavaSpelling.simpleName(javaType());
  }

  /** Returns the labels that {@code @ShownAs} gives to constants, if this is an enum. */
  default List<ConstantLabel> labels() {
    return List.of();
  }

  /** The label of an enum's constant, which is given by its name in Java. */
  record ConstantLabel(String constant, String label) {}

  /** A duration that is stored as a bare number. */
  record InUnit(ChronoUnit unit) implements ItemType {
    @Override
    public TypeName javaType() {
      return BuiltInType.DURATION.javaType();
    }
  }

  /** A whole number that is stored in another base than ten. */
  record InRadix(BuiltInType number, int radix) implements ItemType {
    @Override
    public TypeName javaType() {
      return number.javaType();
    }
  }

  /**
   * An enum.
   *
   * @param isOrdered whether the constants are known to be in the order that bounds follow
   */
  record Choice(
      TypeName javaType,
      List<String> constants,
      boolean isOrdered,
      List<ConstantLabel> labels,
      ConstantForm form)
      implements ItemType {
    public Choice {
      constants = List.copyOf(constants);
      labels = List.copyOf(labels);
    }

    public Choice storedAs(ConstantForm other) {
      return new Choice(javaType, constants, isOrdered, labels, other);
    }

    /** Returns the runtime's type, with the names of the constants for values. */
    public ValueType<String> valueType() {
      ValueType<String> words = Types.ofChoices(constants);
      return switch (form) {
        case WORD -> words;
        case NAME -> Types.byName(words);
        case ORDINAL -> Types.byOrdinal(words);
      };
    }

    /** Returns true unless the constants are stored as ordinals that the compiler does not know. */
    public boolean hasKnownSpellings() {
      return isOrdered || form != ConstantForm.ORDINAL;
    }

    /** Returns the constants as they are stored or, if that is not known, their names. */
    public List<String> spellings() {
      return hasKnownSpellings() ? constants.stream().map(valueType()::format).toList() : constants;
    }
  }

  /** How an enum's constants are written. The annotations of an earlier release lack this enum. */
  enum ConstantForm {
    WORD,
    NAME,
    ORDINAL
  }

  /** A record, stored as its components with commas between them. */
  record Tuple(TypeName javaType, List<Component> components) implements ItemType {
    public Tuple {
      components = List.copyOf(components);
    }
  }

  /**
   * A component of a record.
   *
   * @param declaredType the type, which may be primitive
   */
  record Component(String name, TypeName declaredType, ItemType item) {}

  /** A class that is read by a static method of its own and written by {@code toString}. */
  record Parsed(TypeName javaType, String factory, boolean throwsChecked) implements ItemType {}

  /** A type under {@code @Convert}. */
  record Converted(
      TypeName javaType, TypeName converter, boolean takesBlank, List<ConstantLabel> labels)
      implements ItemType {
    /** Stands for a type that has been reported, so that the member's names are still checked. */
    public static final Converted UNKNOWN =
        new Converted(ClassName.OBJECT, ClassName.OBJECT, false, List.of());

    public Converted {
      labels = List.copyOf(labels);
    }
  }
}
