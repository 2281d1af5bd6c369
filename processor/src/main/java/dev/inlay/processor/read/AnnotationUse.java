package dev.inlay.processor.read;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * An annotation on an element. Attributes that are left out read as empty, and an enum's constant
 * as its name.
 */
record AnnotationUse(Element element, AnnotationMirror mirror) {
  /** What both javac and ecj give as the value of an expression that they cannot resolve. */
  private static final String UNRESOLVED = "<error>";

  static Optional<AnnotationUse> on(Element element, Class<? extends Annotation> annotation) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement() instanceof TypeElement type
          && type.getQualifiedName().contentEquals(annotation.getName())) {
        return Optional.of(new AnnotationUse(element, mirror));
      }
    }
    return Optional.empty();
  }

  boolean is(Class<? extends Annotation> annotation) {
    return Mirrors.is(mirror.getAnnotationType(), annotation);
  }

  String name() {
    return mirror.getAnnotationType().asElement().getSimpleName().toString();
  }

  String text(String attribute) {
    return values().get(attribute) instanceof String text ? text : "";
  }

  List<String> texts(String attribute) {
    Object value = values().getOrDefault(attribute, List.of());
    return (value instanceof List<?> items ? items : List.of(value))
        .stream().map(String::valueOf).toList();
  }

  Optional<TypeMirror> type(String attribute) {
    return values().get(attribute) instanceof TypeMirror type
        ? Optional.of(type)
        : Optional.empty();
  }

  boolean flag(String attribute) {
    return Boolean.TRUE.equals(values().get(attribute));
  }

  Optional<Integer> number(String attribute) {
    return values().get(attribute) instanceof Integer number
        ? Optional.of(number)
        : Optional.empty();
  }

  /** Returns true if an attribute is written out, even if as its default. */
  boolean gives(String attribute) {
    return values().containsKey(attribute);
  }

  /** Returns true if every constant and class that the annotation mentions exists yet. */
  boolean isResolved() {
    return mirror.getElementValues().values().stream().allMatch(AnnotationUse::isResolved);
  }

  private static boolean isResolved(AnnotationValue attribute) {
    Object value = attribute.getValue();
    if (value instanceof List<?> items) {
      return items.stream().allMatch(item -> isResolved((AnnotationValue) item));
    }
    if (value instanceof TypeMirror type) {
      return type.getKind() != TypeKind.ERROR;
    }
    return value != null && !value.equals(UNRESOLVED);
  }

  boolean saysTheSameAs(AnnotationUse other) {
    return values().toString().equals(other.values().toString());
  }

  private Map<String, Object> values() {
    var values = new TreeMap<String, Object>();
    mirror
        .getElementValues()
        .forEach((name, value) -> values.put(name.getSimpleName().toString(), unwrap(value)));
    return values;
  }

  private static Object unwrap(AnnotationValue attribute) {
    Object value = attribute.getValue();
    if (value instanceof List<?> items) {
      return items.stream().map(item -> unwrap((AnnotationValue) item)).toList();
    }
    return value instanceof VariableElement constant ? constant.getSimpleName().toString() : value;
  }
}
