package dev.inlay.processor.read;

import static dev.inlay.processor.model.JavaSpelling.brief;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.TypeName;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.processor.model.JavaSpelling;
import dev.inlay.processor.model.MemberModel;
import dev.inlay.processor.model.MemberModel.Accessor;
import dev.inlay.processor.model.ShapeModel;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/** Reads the interfaces of one configuration, each once. */
final class ShapeReader {
  /** The most for which a class file's constant pool and constructor are sure to have room. */
  static final int MOST_ACCESSORS = 3_000;

  /** Stops a generic interface that contains itself with ever longer type arguments. */
  static final int MOST_LEVELS = 32;

  private final ReaderContext context;
  private final Map<String, String> rootMethods;
  private final Map<TypeName, ShapeModel> shapes = new HashMap<>();
  private final List<TypeName> path = new ArrayList<>();
  private final Set<String> methodNames = new HashSet<>();
  private final Set<String> inheritedNames = new HashSet<>();
  private boolean isTooDeep;

  /** Takes the signatures that only the generated root has, with how messages describe them. */
  ShapeReader(ReaderContext context, Map<String, String> rootMethods) {
    this.context = context;
    this.rootMethods = rootMethods;
  }

  /** Returns the interface that {@code user} asks for, unless it would contain itself. */
  Optional<ShapeModel> read(DeclaredType type, Element user) {
    TypeName name = context.names().of(type, user);
    if (path.contains(name)) {
      Stream<TypeName> cycle = path.stream().skip(path.indexOf(name));
      String route =
          Stream.concat(cycle, Stream.of(name)).map(JavaSpelling::brief).collect(joining(" > "));
      context.report().add(user, Mistake.CYCLE, route);
      return Optional.empty();
    }
    if (path.size() > MOST_LEVELS && !isTooDeep) {
      context.report().add(user, Mistake.TOO_DEEP, MOST_LEVELS);
      isTooDeep = true;
    }
    if (!isTooDeep && !shapes.containsKey(name)) {
      path.add(name);
      shapes.put(name, readNew(type, name, user));
      path.remove(path.size() - 1);
    }
    return Optional.ofNullable(shapes.get(name));
  }

  private ShapeModel readNew(DeclaredType type, TypeName name, Element user) {
    TypeElement element = Mirrors.element(type);
    if (element.getModifiers().contains(Modifier.SEALED)) {
      context.report().add(user, Mistake.SEALED, element.getSimpleName());
    }
    if (context.asSupertype(type, Serializable.class).isPresent()) {
      context.names().noteWarning("serial");
    }
    context.requireSupertypes(type, element);
    for (TypeElement declarer : InterfaceMethod.hierarchy(element)) {
      for (String member : KotlinStubs.membersOfValueClasses(declarer)) {
        context.report().add(declarer, Mistake.KOTLIN_VALUE_CLASS, member);
      }
      declarer.getEnclosedElements().stream()
          .filter(member -> member.getKind() != ElementKind.METHOD)
          .forEach(member -> inheritedNames.add(member.getSimpleName().toString()));
    }

    List<InterfaceMethod> methods = InterfaceMethod.allOf(type, context.types(), context.notes());
    methods.forEach(method -> methodNames.add(method.name()));
    var roles = new MethodRoles(context, element, methods);
    var appearances = new AppearanceReader(context, element);
    Map<InterfaceMethod, MemberModel> members = members(element, roles.getters(), appearances);
    if (members.size() > MOST_ACCESSORS) {
      context.report().add(element, Mistake.TOO_WIDE, brief(name), members.size(), MOST_ACCESSORS);
    }
    roles.rejectClashes(members, path.size() == 1 ? rootMethods : Map.of());
    var shape =
        new ShapeModel(
            name,
            context.description(element),
            context.deprecation(element),
            List.copyOf(members.values()),
            roles.matchDeclared(members),
            roles.invariants());
    appearances.checkInterfaces(roles.getters());
    // A getter that was dropped for a mistake of its own may be the one that seems to be missing.
    if (members.size() == roles.getters().size()) {
      appearances.checkSwitches(shape, members);
    }
    return shape;
  }

  private Map<InterfaceMethod, MemberModel> members(
      TypeElement owner, List<InterfaceMethod> getters, AppearanceReader appearances) {
    Set<Element> secretInterfaces = new HashSet<>();
    for (TypeElement type : InterfaceMethod.hierarchy(owner)) {
      Optional<AnnotationUse> secret = AnnotationUse.on(type, Secret.class);
      if (secret.isPresent()) {
        secretInterfaces.addAll(InterfaceMethod.hierarchy(type));
        if (!type.equals(owner) && isMarker(type)) {
          context
              .report()
              .add(
                  secret.get(), Mistake.SECRET_MARKER, type.getSimpleName(), owner.getSimpleName());
        }
      }
    }
    var nullness = new Nullness(context);
    var members = new LinkedHashMap<InterfaceMethod, MemberModel>();
    for (InterfaceMethod getter : getters) {
      var accessor =
          new Accessor(
              getter.name(),
              property(getter),
              context.names().of(getter.returnType(), getter.element()),
              nullness.markerOf(getter));
      boolean isSecret =
          getter.declarations().stream()
              .anyMatch(method -> secretInterfaces.contains(InterfaceMethod.declarer(method)));
      new MemberReader(context, this, appearances, getter, accessor, isSecret)
          .read()
          .ifPresent(member -> members.put(getter, member));
    }
    members.forEach((getter, member) -> context.report().locate(member, getter));
    rejectSecondInline(members.values());
    return members;
  }

  private void rejectSecondInline(Collection<MemberModel> members) {
    List<MemberModel> inline = members.stream().filter(MemberModel::isInline).toList();
    for (int i = 1; i < inline.size(); i++) {
      String first = inline.get(0).accessor().getter() + "()";
      context.report().add(inline.get(i), Section.class, Mistake.TWO_INLINE, first);
    }
  }

  private boolean isMarker(TypeElement type) {
    return InterfaceMethod.allOf((DeclaredType) type.asType(), context.types(), context.notes())
        .isEmpty();
  }

  /**
   * Follows JavaBeans: {@code getPort} gives {@code port}, and {@code getURL} gives {@code URL}.
   */
  private static String property(InterfaceMethod getter) {
    String name = getter.name();
    boolean isBoolean =
        getter.returnType().getKind() == TypeKind.BOOLEAN
            || Mirrors.is(getter.returnType(), Boolean.class);
    int prefix = name.startsWith("get") ? 3 : isBoolean && name.startsWith("is") ? 2 : 0;
    if (prefix == 0 || !isUpperCaseAt(name, prefix)) {
      return name;
    }
    String rest = name.substring(prefix);
    return isUpperCaseAt(rest, 1) ? rest : JavaSpelling.uncapitalize(rest);
  }

  private static boolean isUpperCaseAt(String name, int index) {
    return index < name.length() && Character.isUpperCase(name.codePointAt(index));
  }

  Set<String> methodNames() {
    return methodNames;
  }

  /** Returns the names of the nested types and constants that generated classes inherit. */
  Set<String> inheritedNames() {
    return inheritedNames;
  }
}
