package dev.inlay.processor;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.ModuleElement.RequiresDirective;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** What the code that is being compiled can use, on the class path or as a named module. */
final class Dependencies {
  private final Elements elements;
  private final @Nullable ModuleElement module;

  Dependencies(Elements elements, TypeElement user) {
    this.elements = elements;
    this.module = elements.getModuleOf(user);
  }

  boolean isNamedModule() {
    return module != null && !module.isUnnamed();
  }

  String moduleName() {
    return module == null ? "" : module.getQualifiedName().toString();
  }

  @Nullable TypeElement find(String className) {
    return isNamedModule()
        ? elements.getTypeElement(module, className)
        : elements.getTypeElement(className);
  }

  /** Tells whether source code can mention a class of the given module. */
  boolean canCompileWith(String moduleName, String className) {
    return find(className) != null
        && (module == null
            || module.isUnnamed()
            || ElementFilter.requiresIn(module.getDirectives()).stream()
                .map(RequiresDirective::getDependency)
                .anyMatch(
                    direct ->
                        reaches(
                            direct, moduleName, RequiresDirective::isTransitive, new HashSet<>())));
  }

  /** Tells whether a module is loaded whenever this named module is. */
  boolean runsWith(String moduleName) {
    return module != null
        && reaches(module, moduleName, requires -> !requires.isStatic(), new HashSet<>());
  }

  private static boolean reaches(
      ModuleElement from, String name, Predicate<RequiresDirective> follows, Set<String> seen) {
    String own = from.getQualifiedName().toString();
    return own.equals(name)
        || (seen.add(own)
            && ElementFilter.requiresIn(from.getDirectives()).stream()
                .filter(follows)
                .anyMatch(requires -> reaches(requires.getDependency(), name, follows, seen)));
  }
}
