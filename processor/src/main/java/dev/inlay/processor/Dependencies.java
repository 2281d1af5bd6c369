package dev.inlay.processor;

import java.util.Optional;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.ModuleElement.RequiresDirective;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** What the code that is being compiled can use, on the class path or as a named module. */
final class Dependencies {
  private final Elements elements;
  private final Optional<ModuleElement> module;

  Dependencies(Elements elements, TypeElement user) {
    this.elements = elements;
    this.module = Optional.ofNullable(elements.getModuleOf(user)).filter(own -> !own.isUnnamed());
  }

  /** Returns the name of the module, if it has one. */
  Optional<String> moduleName() {
    return module.map(own -> own.getQualifiedName().toString());
  }

  Optional<TypeElement> find(String className) {
    return Optional.ofNullable(
        module.isPresent()
            ? elements.getTypeElement(module.get(), className)
            : elements.getTypeElement(className));
  }

  /**
   * Returns the module's own directive for another. Those of other modules are not followed, since
   * the Eclipse compiler fails when it is asked for them.
   */
  Optional<RequiresDirective> requirementOf(String moduleName) {
    return module.stream()
        .flatMap(own -> ElementFilter.requiresIn(own.getDirectives()).stream())
        .filter(requires -> requires.getDependency().getQualifiedName().contentEquals(moduleName))
        .findFirst();
  }
}
