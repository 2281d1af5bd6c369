package dev.inlay.processor.read;

import static dev.inlay.processor.model.JavaSpelling.brief;

import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.inlay.annotations.Invariant;
import dev.inlay.annotations.Key;
import dev.inlay.processor.model.MemberModel;
import dev.inlay.processor.model.ShapeModel;
import dev.inlay.processor.model.ShapeModel.Declared;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/**
 * Sorts an interface's methods into getters, setters, handles, invariants and default methods, and
 * sees that they fit each other and those that will be generated.
 */
final class MethodRoles {
  /** What an interface may declare again, as every generated class has it. */
  private static final Set<String> VALUE_METHODS =
      Set.of("equals(java.lang.Object)", "hashCode()", "toString()");

  private final ReaderContext context;
  private final MistakeReport report;
  private final List<InterfaceMethod> getters = new ArrayList<>();
  private final List<InterfaceMethod> companions = new ArrayList<>();
  private final List<InterfaceMethod> defaults = new ArrayList<>();
  private final List<ShapeModel.Rule> invariants = new ArrayList<>();

  MethodRoles(ReaderContext context, TypeElement owner, List<InterfaceMethod> methods) {
    this.context = context;
    this.report = context.report();
    for (InterfaceMethod method : methods) {
      sort(method);
    }
    getters.forEach(getter -> rejectRivalAnnotations(owner, getter));
  }

  private void sort(InterfaceMethod method) {
    ExecutableElement element = method.element();
    boolean hasParameters = !method.parameterTypes().isEmpty();
    if (method.annotation(Invariant.class).isPresent()) {
      sortInvariant(method);
      return;
    }
    if (element.isDefault()) {
      sortDefault(method);
      return;
    }
    if (VALUE_METHODS.contains(method.signature()) && annotationsOn(method).findAny().isEmpty()) {
      return;
    }
    method.declarations().forEach(context.names()::noteUse);
    if (!element.getTypeParameters().isEmpty()) {
      report.add(element, Mistake.GENERIC_METHOD, method);
    } else if (hasParameters
        ? isSetter(method)
        : DeclaredCompanions.isHandle(method.returnType())) {
      companions.add(method);
      String place = hasParameters ? "a setter" : "a handle";
      annotationsOn(method)
          .forEach(use -> report.add(use, Mistake.MISPLACED, use.name(), place, "the getter"));
    } else if (hasParameters) {
      report.add(element, Mistake.GETTER_WITH_PARAMETERS, method);
    } else if (method.returnType().getKind() == TypeKind.VOID) {
      report.add(element, Mistake.VOID_GETTER, method);
    } else {
      getters.add(method);
    }
  }

  private void sortInvariant(InterfaceMethod method) {
    ExecutableElement element = method.element();
    if (element.isDefault()
        && isPlainCall(method)
        && method.returnType().getKind() == TypeKind.VOID) {
      context.names().noteUse(element);
      defaults.add(method);
      invariants.add(new ShapeModel.Rule(method.name(), context.description(element)));
    } else {
      report.add(element, Mistake.BAD_INVARIANT, method);
    }
  }

  /** An inherited {@code @Key} does not count, since a body has always taken a setting away. */
  private void sortDefault(InterfaceMethod method) {
    if (AnnotationUse.on(method.element(), Key.class).isEmpty()) {
      defaults.add(method);
    } else if (isPlainCall(method) && method.returnType().getKind() != TypeKind.VOID) {
      method.declarations().forEach(context.names()::noteUse);
      getters.add(method);
    } else {
      report.add(method.element(), Mistake.NO_COMPUTED_DEFAULT, method);
    }
  }

  /** Returns true if generated code can call a method with nothing given and nothing caught. */
  private boolean isPlainCall(InterfaceMethod method) {
    return method.parameterTypes().isEmpty()
        && method.element().getTypeParameters().isEmpty()
        && !context.throwsChecked(method.element());
  }

  private static boolean isSetter(InterfaceMethod method) {
    return method.name().matches("set\\P{Ll}.*");
  }

  private static Stream<AnnotationUse> annotationsOn(InterfaceMethod method) {
    return PlacementCheck.ON_GETTERS.stream()
        .flatMap(annotation -> method.annotation(annotation).stream());
  }

  private void rejectRivalAnnotations(TypeElement owner, InterfaceMethod getter) {
    for (var annotation : PlacementCheck.ON_GETTERS) {
      List<AnnotationUse> uses = getter.annotations(annotation);
      uses.stream()
          .filter(use -> !use.saysTheSameAs(uses.get(0)))
          .findFirst()
          .ifPresent(
              rival ->
                  report.add(
                      owner,
                      Mistake.INHERITED_TWICE,
                      getter,
                      rival.name(),
                      declarer(uses.get(0)),
                      declarer(rival)));
    }
  }

  private static String declarer(AnnotationUse use) {
    return brief(InterfaceMethod.declarer(use.element()));
  }

  List<InterfaceMethod> getters() {
    return getters;
  }

  List<ShapeModel.Rule> invariants() {
    return invariants;
  }

  /** Reports each method whose signature the generated class needs for another. */
  void rejectClashes(Map<InterfaceMethod, MemberModel> members, Map<String, String> rootMethods) {
    var taken = new HashMap<>(rootMethods);
    taken.putAll(context.baseMethods());
    members.forEach(
        (getter, member) ->
            generatedFor(member)
                .forEach(
                    (signature, role) -> {
                      String rival = taken.putIfAbsent(signature, role + " of " + getter);
                      if (rival != null) {
                        report.add(getter.element(), Mistake.CLASH, role + " of " + getter, rival);
                      }
                    }));
    for (InterfaceMethod method : getters) {
      rejectIfTaken(method, taken, Mistake.CLASH);
    }
    for (InterfaceMethod method : defaults) {
      rejectIfTaken(method, taken, Mistake.CLASH_WITH_DEFAULT);
    }
  }

  private void rejectIfTaken(InterfaceMethod method, Map<String, String> taken, Mistake mistake) {
    String rival = taken.get(method.signature());
    if (rival != null) {
      report.add(method.element(), mistake, method, rival);
    }
  }

  private static Map<String, String> generatedFor(MemberModel member) {
    var methods = new TreeMap<String, String>();
    member.handle().ifPresent(handle -> methods.put(handle + "()", "the generated handle"));
    if (member instanceof MemberModel.Setting setting) {
      TypeName type = setting.setterType();
      TypeName erased = type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
      methods.put(member.accessor().setter() + "(" + erased + ")", "the generated setter");
    }
    return methods;
  }

  /** Pairs each declared setter and handle with its getter, and returns them by name. */
  Map<String, Declared> matchDeclared(Map<InterfaceMethod, MemberModel> members) {
    // A getter that was dropped for a mistake of its own may be the one that seems to be missing.
    return new DeclaredCompanions(context, members)
        .match(companions, members.size() == getters.size());
  }
}
