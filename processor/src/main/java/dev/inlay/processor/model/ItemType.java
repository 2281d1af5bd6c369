package dev.inlay.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.inlay.convert.Types;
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
      TypeName javaType, List<String> constants, boolean isOrdered, List<ConstantLabel> labels)
      implements ItemType {
    public Choice {
      constants = List.copyOf(constants);
      labels = List.copyOf(labels);
    }

    /** Returns the constants as they are stored. */
    public List<String> spellings() {
      return constants.stream().map(Types.ofChoices(constants)::format).toList();
    }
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
  record Converted(TypeName javaType, TypeName converter, List<ConstantLabel> labels)
      implements ItemType {
    /** Stands for a type that has been reported, so that the member's names are still checked. */
    public static final Converted UNKNOWN =
        new Converted(ClassName.OBJECT, ClassName.OBJECT, List.of());

    public Converted {
      labels = List.copyOf(labels);
    }
  }
}
