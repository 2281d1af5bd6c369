package dev.inlay.processor;

import static dev.inlay.processor.TypeNames.brief;

import com.palantir.javapoet.ClassName;
import dev.inlay.annotations.Convert;
import dev.inlay.annotations.Matches;
import dev.inlay.annotations.Range;
import dev.inlay.processor.TypeModel.Wrapper;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads the type of a setting or of a map's values, with the annotations that narrow it. */
final class TypeReader {
  /** Stands for a type that has been reported, so that the member's names are still checked. */
  static final ItemType UNKNOWN = new ItemType.Converted(ClassName.OBJECT, ClassName.OBJECT);

  private final Reading reading;
  private final InterfaceMethod getter;
  private final ItemReader items;

  TypeReader(Reading reading, InterfaceMethod getter) {
    this.reading = reading;
    this.getter = getter;
    this.items = new ItemReader(reading, getter.element());
  }

  TypeModel read(TypeMirror type) {
    Optional<Mark> convert = reading.mark(getter, Convert.class);
    Optional<TypeMirror> converted =
        convert.flatMap(mark -> mark.type("value")).flatMap(items::convertedBy);
    boolean convertsWhole = converted.isPresent() && isSame(converted.get(), type);
    Wrapper wrapper = convertsWhole ? Wrapper.NONE : wrapperOf(type);
    TypeMirror itemType = wrapper == Wrapper.NONE ? type : TypeNames.arguments(type).get(0);

    Optional<ItemType> item;
    if (convert.isPresent()) {
      item = converted(convert.get(), converted, itemType);
    } else if (getter.mark(Convert.class).isPresent()) {
      item = Optional.empty(); // Its class does not exist yet.
    } else if (wrapperOf(itemType) != Wrapper.NONE) {
      reading.report().add(getter.element(), Mistake.NESTED_TYPE, brief(type));
      item = Optional.empty();
    } else {
      item = items.read(itemType);
    }
    Optional<Mark> range =
        reading.mark(getter, Range.class).filter(mark -> item.isPresent() && fits(mark, itemType));
    return new TypeModel(
        wrapper,
        item.orElse(UNKNOWN),
        range.map(mark -> mark.text("min")).orElse(""),
        range.map(mark -> mark.text("max")).orElse(""),
        reading.mark(getter, Matches.class).map(mark -> mark.text("value")));
  }

  private static Wrapper wrapperOf(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED || TypeNames.arguments(type).isEmpty()) {
      return Wrapper.NONE;
    }
    if (TypeNames.is(type, Optional.class)) {
      return Wrapper.OPTIONAL;
    }
    if (TypeNames.is(type, List.class)) {
      return Wrapper.LIST;
    }
    return TypeNames.is(type, Set.class) ? Wrapper.SET : Wrapper.NONE;
  }

  private Optional<ItemType> converted(Mark mark, Optional<TypeMirror> converted, TypeMirror item) {
    TypeMirror converter = mark.type("value").orElseThrow();
    String name = brief(reading.types().erasure(converter));
    TypeMirror needed = reading.boxed(item);
    if (converted.isEmpty()) {
      reading.requireSupertypes(converter, getter.element());
      reading.report().add(mark, Mistake.NOT_A_CONVERTER, name, brief(needed));
      return Optional.empty();
    }
    Optional<String> obstacle = items.whyNotConstructible(TypeNames.element(converter));
    if (obstacle.isPresent()) {
      reading.report().add(mark, Mistake.NO_CONSTRUCTOR, name, obstacle.get());
    }
    if (!isSame(converted.get(), item)) {
      if (TypeNames.element(converter).getTypeParameters().isEmpty()) {
        reading
            .report()
            .add(mark, Mistake.WRONG_CONVERTER, name, brief(converted.get()), brief(needed));
      }
      return Optional.empty();
    }
    return Optional.of(
        new ItemType.Converted(
            reading.names().of(needed, getter.element()),
            reading.names().of(converter, getter.element())));
  }

  private boolean fits(Mark range, TypeMirror item) {
    if (range.text("min").isEmpty() && range.text("max").isEmpty()) {
      reading.report().add(range, Mistake.NO_BOUNDS);
      return false;
    }
    TypeMirror type = reading.boxed(item);
    boolean isComparable =
        reading.asSupertype(type, Comparable.class).stream()
            .flatMap(comparable -> TypeNames.arguments(comparable).stream())
            .anyMatch(other -> reading.types().isSubtype(type, other));
    if (!isComparable) {
      reading.report().add(range, Mistake.NOT_COMPARABLE, brief(item));
    }
    return isComparable;
  }

  private boolean isSame(TypeMirror converted, TypeMirror type) {
    return reading.isSame(converted, reading.boxed(type));
  }
}
