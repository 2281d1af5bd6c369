package dev.inlay.processor.read;

import static java.util.stream.Collectors.joining;

import dev.inlay.processor.model.JavaSpelling;
import dev.inlay.processor.source.SourceNotes;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/**
 * An instance method of an interface, with all its declarations. A method that is declared again
 * keeps each annotation that it does not replace, so a new default never drops a {@code @Secret}.
 */
final class InterfaceMethod {
  private final Types types;
  private final List<ExecutableElement> declarations;
  private final ExecutableElement element;
  private final ExecutableType type;

  private InterfaceMethod(Types types, DeclaredType owner, List<ExecutableElement> declarations) {
    this.types = types;
    this.declarations = declarations;
    List<ExecutableElement> candidates = nearest(declaration -> true);
    ExecutableElement narrowest = candidates.get(0);
    for (ExecutableElement other : candidates.subList(1, candidates.size())) {
      if (!types.isAssignable(
          typeIn(owner, narrowest, types).getReturnType(),
          typeIn(owner, other, types).getReturnType())) {
        narrowest = other;
      }
    }
    this.element = narrowest;
    this.type = typeIn(owner, narrowest, types);
  }

  /** Lists the methods with the inherited ones first, which compilers do not agree on. */
  static List<InterfaceMethod> allOf(DeclaredType owner, Types types, SourceNotes notes) {
    var bySignature = new LinkedHashMap<String, List<ExecutableElement>>();
    for (TypeElement declarer : hierarchy((TypeElement) owner.asElement())) {
      for (ExecutableElement method : ElementFilter.methodsIn(notes.members(declarer))) {
        if (isInherited(method)) {
          bySignature
              .computeIfAbsent(
                  signature(method, typeIn(owner, method, types), types), key -> new ArrayList<>())
              .add(method);
        }
      }
    }
    return bySignature.values().stream()
        .map(declarations -> new InterfaceMethod(types, owner, declarations))
        .toList();
  }

  /** Returns an interface and all that it extends, each after its own supertypes. */
  static Set<TypeElement> hierarchy(TypeElement type) {
    var found = new LinkedHashSet<TypeElement>();
    climb(type, found);
    return found;
  }

  private static void climb(TypeElement type, Set<TypeElement> found) {
    if (!found.contains(type)) {
      for (TypeMirror parent : type.getInterfaces()) {
        if (parent.getKind() == TypeKind.DECLARED) {
          climb((TypeElement) ((DeclaredType) parent).asElement(), found);
        }
      }
      found.add(type);
    }
  }

  static boolean isInherited(ExecutableElement method) {
    Set<Modifier> modifiers = method.getModifiers();
    return !modifiers.contains(Modifier.STATIC) && !modifiers.contains(Modifier.PRIVATE);
  }

  static ExecutableType typeIn(DeclaredType owner, ExecutableElement method, Types types) {
    return (ExecutableType) types.asMemberOf(owner, method);
  }

  /** Returns what two methods of one class cannot share: {@code put(java.util.List,int)}. */
  static String signature(ExecutableElement method, ExecutableType type, Types types) {
    return type.getParameterTypes().stream()
        .map(parameter -> Mirrors.erased(parameter, types))
        .collect(joining(",", method.getSimpleName() + "(", ")"));
  }

  String signature() {
    return signature(element, type, types);
  }

  /** Returns the declaration that counts. */
  ExecutableElement element() {
    return element;
  }

  List<ExecutableElement> declarations() {
    return declarations;
  }

  /** Returns true if an interface declares or inherits this method. */
  boolean belongsTo(TypeElement owner) {
    Set<TypeElement> hierarchy = hierarchy(owner);
    return declarations.stream().map(InterfaceMethod::declarer).anyMatch(hierarchy::contains);
  }

  String name() {
    return element.getSimpleName().toString();
  }

  TypeMirror returnType() {
    return type.getReturnType();
  }

  List<? extends TypeMirror> parameterTypes() {
    return type.getParameterTypes();
  }

  Optional<AnnotationUse> annotation(Class<? extends Annotation> annotation) {
    return annotations(annotation).stream().findFirst();
  }

  /** Returns the annotations that no other replaces: several if unrelated interfaces have one. */
  List<AnnotationUse> annotations(Class<? extends Annotation> annotation) {
    return nearest(declaration -> AnnotationUse.on(declaration, annotation).isPresent()).stream()
        .flatMap(declaration -> AnnotationUse.on(declaration, annotation).stream())
        .toList();
  }

  /** Returns those of the matching declarations that no other of them overrides. */
  List<ExecutableElement> nearest(Predicate<ExecutableElement> test) {
    List<ExecutableElement> matching = declarations.stream().filter(test).toList();
    return matching.stream()
        .filter(method -> matching.stream().noneMatch(other -> overrides(other, method)))
        .toList();
  }

  private static boolean overrides(ExecutableElement lower, ExecutableElement upper) {
    return !declarer(lower).equals(declarer(upper))
        && hierarchy(declarer(lower)).contains(declarer(upper));
  }

  static TypeElement declarer(Element method) {
    return (TypeElement) Objects.requireNonNull(method.getEnclosingElement());
  }

  /** Returns the method as messages show it: {@code setPort(int)}. */
  @Override
  public String toString() {
    return parameterTypes().stream()
        .map(JavaSpelling::brief)
        .collect(joining(", ", name() + "(", ")"));
  }
}
