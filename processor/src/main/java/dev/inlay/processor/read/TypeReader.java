package dev.inlay.processor.read;

import static dev.inlay.processor.model.JavaSpelling.brief;

import dev.inlay.annotations.Convert;
import dev.inlay.annotations.Matches;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.StoredAs;
import dev.inlay.processor.model.ItemType;
import dev.inlay.processor.model.TypeModel;
import dev.inlay.processor.model.TypeModel.Wrapper;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads the type of a setting or of a map's values, with the annotations that narrow it. */
final class TypeReader {
  private final ReaderContext context;
  private final InterfaceMethod getter;
  private final ItemReader items;

  TypeReader(ReaderContext context, InterfaceMethod getter) {
    this.context = context;
    this.getter = getter;
    this.items = new ItemReader(context, getter.element());
  }

  TypeModel ofSetting(TypeMirror type, boolean isNullable) {
    return read(type, isNullable, false);
  }

  TypeModel ofMapValues(TypeMirror type, boolean hasEnumKeys) {
    return read(type, false, hasEnumKeys);
  }

  private TypeModel read(TypeMirror type, boolean isNullable, boolean hasEnumKeys) {
    Optional<AnnotationUse> convert = context.annotation(getter, Convert.class);
    Optional<TypeMirror> converted =
        convert.flatMap(use -> use.type("value")).flatMap(items::convertedBy);
    boolean convertsWhole = converted.isPresent() && isSame(converted.get(), type);
    Wrapper wrapper = convertsWhole ? Wrapper.NONE : wrapperOf(type);
    TypeMirror itemType = wrapper == Wrapper.NONE ? type : Mirrors.arguments(type).get(0);

    Optional<ItemType> item;
    if (convert.isPresent()) {
      item = converted(convert.get(), converted, itemType);
    } else if (getter.annotation(Convert.class).isPresent()) {
      item = Optional.empty(); // Its class does not exist yet.
    } else if (wrapperOf(itemType) != Wrapper.NONE) {
      context.report().add(getter.element(), Mistake.NESTED_TYPE, brief(type));
      item = Optional.empty();
    } else {
      item = items.read(itemType);
    }
    Optional<AnnotationUse> range =
        context
            .annotation(getter, Range.class)
            .filter(use -> item.isPresent() && fits(use, itemType));
    // Where the type is not known, nothing can be said of its form.
    var form =
        new StoredFormReader(
            context,
            context.annotation(getter, StoredAs.class).filter(use -> item.isPresent()),
            type);
    Wrapper holder = isNullable && !isContainer(type) ? Wrapper.NULLABLE : wrapper;
    if (holder == Wrapper.OPTIONAL || holder == Wrapper.NULLABLE) {
      convert
          .filter(use -> use.flag("takesBlank"))
          .ifPresent(use -> context.report().add(use, Mistake.BLANK_IS_ABSENT));
    }
    return new TypeModel(
        holder,
        form.listForm(wrapper),
        form.item(item.orElse(ItemType.Converted.UNKNOWN), hasEnumKeys),
        range.map(use -> use.text("min")).orElse(""),
        range.map(use -> use.text("max")).orElse(""),
        context.annotation(getter, Matches.class).map(use -> use.text("value")));
  }

  private boolean isContainer(TypeMirror type) {
    return Stream.of(Optional.class, Collection.class, Map.class)
        .anyMatch(raw -> context.isA(type, raw));
  }

  private static Wrapper wrapperOf(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED || Mirrors.arguments(type).isEmpty()) {
      return Wrapper.NONE;
    }
    if (Mirrors.is(type, Optional.class)) {
      return Wrapper.OPTIONAL;
    }
    if (Mirrors.is(type, List.class)) {
      return Wrapper.LIST;
    }
    return Mirrors.is(type, Set.class) ? Wrapper.SET : Wrapper.NONE;
  }

  private Optional<ItemType> converted(
      AnnotationUse use, Optional<TypeMirror> converted, TypeMirror item) {
    TypeMirror converter = use.type("value").orElseThrow();
    String name = brief(context.types().erasure(converter));
    TypeMirror needed = context.boxed(item);
    if (converted.isEmpty()) {
      context.requireSupertypes(converter, getter.element());
      context.report().add(use, Mistake.NOT_A_CONVERTER, name, brief(needed));
      return Optional.empty();
    }
    Optional<String> obstacle = items.whyNotConstructible(Mirrors.element(converter));
    if (obstacle.isPresent()) {
      context.report().add(use, Mistake.NO_CONSTRUCTOR, name, obstacle.get());
    }
    if (!isSame(converted.get(), item)) {
      if (Mirrors.element(converter).getTypeParameters().isEmpty()) {
        context
            .report()
            .add(use, Mistake.WRONG_CONVERTER, name, brief(converted.get()), brief(needed));
      }
      return Optional.empty();
    }
    List<ItemType.ConstantLabel> labels = items.labels(item);
    if (!labels.isEmpty()) {
      context.names().requireCallable(Mirrors.element(item), getter.element());
    }
    return Optional.of(
        new ItemType.Converted(
            context.names().of(needed, getter.element()),
            context.names().of(converter, getter.element()),
            use.flag("takesBlank"),
            labels));
  }

  private boolean fits(AnnotationUse range, TypeMirror item) {
    if (range.text("min").isEmpty() && range.text("max").isEmpty()) {
      context.report().add(range, Mistake.NO_BOUNDS);
      return false;
    }
    TypeMirror type = context.boxed(item);
    boolean isComparable =
        context.asSupertype(type, Comparable.class).stream()
            .flatMap(comparable -> Mirrors.arguments(comparable).stream())
            .anyMatch(other -> context.types().isSubtype(type, other));
    if (!isComparable) {
      context.report().add(range, Mistake.NOT_COMPARABLE, brief(item));
    }
    return isComparable;
  }

  private boolean isSame(TypeMirror converted, TypeMirror type) {
    return context.isSame(converted, context.boxed(type));
  }
}
