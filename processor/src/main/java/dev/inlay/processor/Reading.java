package dev.inlay.processor;

import dev.inlay.annotations.Description;
import java.lang.annotation.Annotation;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/**
 * What the readers of one configuration share.
 *
 * @param baseMethods the signatures that every generated class inherits, with their descriptions
 */
record Reading(
    Elements elements,
    Types types,
    TypeNames names,
    Report report,
    Map<String, String> baseMethods) {
  /** Returns an annotation, unless it mentions something that does not exist yet. */
  Optional<Mark> resolved(Optional<Mark> found) {
    if (found.isPresent() && !found.get().isResolved()) {
      report.add(found.get(), Mistake.UNRESOLVED, "the value of @" + found.get().name());
      return Optional.empty();
    }
    return found;
  }

  Optional<Mark> mark(Element element, Class<? extends Annotation> annotation) {
    return resolved(Mark.on(element, annotation));
  }

  Optional<Mark> mark(InterfaceMethod method, Class<? extends Annotation> annotation) {
    return resolved(method.mark(annotation));
  }

  TypeMirror boxed(TypeMirror type) {
    return type.getKind().isPrimitive()
        ? types.boxedClass(types.getPrimitiveType(type.getKind())).asType()
        : type;
  }

  /** Compares types by their names, since compilers differ on wildcards and type annotations. */
  boolean isSame(TypeMirror a, TypeMirror b) {
    return TypeNames.spelled(a).equals(TypeNames.spelled(b));
  }

  /** Reports each supertype that does not exist yet. */
  void requireSupertypes(TypeMirror type, Element user) {
    if (type.getKind() == TypeKind.DECLARED) {
      TypeElement element = TypeNames.element(type);
      Stream.concat(Stream.of(element.getSuperclass()), element.getInterfaces().stream())
          .forEach(
              parent -> {
                if (TypeNames.isResolved(parent)) {
                  requireSupertypes(parent, user);
                } else {
                  report.add(user, Mistake.UNRESOLVED, "the supertype " + TypeNames.brief(parent));
                }
              });
    }
  }

  /** Returns the first supertype, or the type itself, whose class is {@code raw}. */
  Optional<TypeMirror> asSupertype(TypeMirror type, Class<?> raw) {
    if (type.getKind() != TypeKind.DECLARED) {
      return Optional.empty();
    }
    return TypeNames.is(type, raw)
        ? Optional.of(type)
        : types.directSupertypes(type).stream()
            .flatMap(parent -> asSupertype(parent, raw).stream())
            .findFirst();
  }

  String description(Element element) {
    return description(element, "");
  }

  /** Takes the description of the declaration that the element overrides, which it may quote. */
  String description(Element element, String inherited) {
    return mark(element, Description.class)
        .map(mark -> mark.text("value"))
        .orElseGet(() -> new DocComments(elements).of(element, inherited).description());
  }

  Optional<Deprecation> deprecation(Element element) {
    if (!elements.isDeprecated(element)) {
      return Optional.empty();
    }
    Deprecated mark = element.getAnnotation(Deprecated.class);
    return Optional.of(
        new Deprecation(
            mark == null ? "" : mark.since(),
            mark != null && mark.forRemoval(),
            new DocComments(elements).of(element, "").deprecated()));
  }
}
