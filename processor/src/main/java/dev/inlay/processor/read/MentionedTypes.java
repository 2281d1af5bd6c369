package dev.inlay.processor.read;

import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.inlay.processor.model.JavaSpelling;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * Names the types that generated code will mention. Each passes through here, so this is where a
 * missing or hidden one is reported, and where the warnings that it would set off are noted.
 */
final class MentionedTypes {
  private final Elements elements;
  private final PackageElement home;
  private final MistakeReport report;
  private final Set<String> warnings = new HashSet<>();
  private final Set<String> javaLangNames = new HashSet<>();
  private final Set<ClassName> classes = new HashSet<>();
  private final Set<String> packagelessNames = new TreeSet<>();
  private final Map<TypeElement, Set<String>> constantNames = new HashMap<>();

  MentionedTypes(Elements elements, PackageElement home, MistakeReport report) {
    this.elements = elements;
    this.home = home;
    this.report = report;
  }

  /** Names a type that {@code user} mentions, without its type annotations. */
  TypeName of(TypeMirror type, Element user) {
    return switch (type.getKind()) {
      case DECLARED -> declared((DeclaredType) type, user);
      case ARRAY -> ArrayTypeName.of(of(((ArrayType) type).getComponentType(), user));
      case WILDCARD -> wildcard((WildcardType) type, user);
      case ERROR -> {
        report.add(user, Mistake.UNRESOLVED, "the type " + JavaSpelling.brief(type));
        yield ClassName.OBJECT;
      }
      default -> TypeName.get(type).withoutAnnotations();
    };
  }

  private TypeName declared(DeclaredType type, Element user) {
    TypeElement element = Mirrors.element(type);
    for (Element outer = element; outer instanceof TypeElement; ) {
      requireVisible((TypeElement) outer, user);
      outer = outer.getEnclosingElement();
    }
    ClassName raw = ClassName.get(element);
    if (classes.add(raw) && hasLombokAnnotation(element)) {
      report.noteUnfinishedType();
    }
    if (raw.packageName().equals("java.lang")) {
      javaLangNames.add(raw.topLevelClassName().simpleName());
    } else if (raw.packageName().isEmpty()) {
      packagelessNames.add(raw.topLevelClassName().simpleName());
    }
    if (type.getTypeArguments().isEmpty()) {
      if (!element.getTypeParameters().isEmpty()) {
        warnings.add("rawtypes");
      }
      return raw;
    }
    return ParameterizedTypeName.get(
        raw, type.getTypeArguments().stream().map(each -> of(each, user)).toArray(TypeName[]::new));
  }

  /** Lombok adds methods to a class when its turn comes, which may be after this processor's. */
  private static boolean hasLombokAnnotation(TypeElement type) {
    return type.getAnnotationMirrors().stream()
        .anyMatch(annotation -> annotation.getAnnotationType().toString().startsWith("lombok."));
  }

  private TypeName wildcard(WildcardType type, Element user) {
    if (type.getSuperBound() != null) {
      return WildcardTypeName.supertypeOf(of(type.getSuperBound(), user));
    }
    return WildcardTypeName.subtypeOf(
        type.getExtendsBound() == null ? ClassName.OBJECT : of(type.getExtendsBound(), user));
  }

  private void requireVisible(TypeElement type, Element user) {
    noteUse(type);
    if (!canSee(type)) {
      report.add(
          user,
          Mistake.INACCESSIBLE,
          type.getSimpleName(),
          home.isUnnamed() ? "the unnamed package" : home.getQualifiedName(),
          isAtHome(type) ? "package-private" : "public");
    }
  }

  /** Notes that generated code calls a static method of a type. */
  void requireCallable(TypeElement type, Element user) {
    if (type.getEnclosingElement() instanceof TypeElement outer) {
      requireUnobscured(outer, type.getSimpleName().toString(), user);
      requireCallable(outer, user);
    }
  }

  /** In an expression, {@code Outer.Name} is a field if there is one, and only else a type. */
  void requireUnobscured(TypeElement outer, String name, Element user) {
    if (constantNames.computeIfAbsent(outer, MentionedTypes::constantsOf).contains(name)) {
      report.add(user, Mistake.OBSCURES_TYPE, name);
    }
  }

  private static Set<String> constantsOf(TypeElement type) {
    return InterfaceMethod.hierarchy(type).stream()
        .flatMap(declarer -> ElementFilter.fieldsIn(declarer.getEnclosedElements()).stream())
        .map(field -> field.getSimpleName().toString())
        .collect(toSet());
  }

  /** Returns true if generated code may use a type or member, if it may use the enclosing type. */
  boolean canSee(Element element) {
    Set<Modifier> modifiers = element.getModifiers();
    return modifiers.contains(Modifier.PUBLIC)
        || (!modifiers.contains(Modifier.PRIVATE) && isAtHome(element));
  }

  private boolean isAtHome(Element element) {
    return elements.getPackageOf(element).equals(home);
  }

  /** Notes that generated code mentions, calls or overrides an element. */
  void noteUse(Element element) {
    if (elements.isDeprecated(element)) {
      Deprecated note = element.getAnnotation(Deprecated.class);
      warnings.add(note != null && note.forRemoval() ? "removal" : "deprecation");
    }
  }

  void noteWarning(String key) {
    warnings.add(key);
  }

  Set<String> warnings() {
    return warnings;
  }

  /** Returns the classes of {@code java.lang} that have been named, which need no import. */
  Set<String> javaLangNames() {
    return javaLangNames;
  }

  /** Returns the classes of the unnamed package that have been named, which nothing may hide. */
  Set<String> packagelessNames() {
    return packagelessNames;
  }

  Set<ClassName> classes() {
    return classes;
  }
}
