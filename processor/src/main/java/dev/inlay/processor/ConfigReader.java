package dev.inlay.processor;

import static dev.inlay.processor.JavaText.quote;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Section;
import dev.inlay.binding.BoundSection;
import dev.inlay.processor.ConfigModel.Surroundings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.Generated;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Reads a {@code @Configuration} interface into its model. */
final class ConfigReader {
  /** The classes of {@code java.lang} that generated code may use on its own account. */
  private static final Set<String> JAVA_LANG =
      Set.of(
          "Boolean",
          "Byte",
          "Character",
          "Deprecated",
          "Double",
          "Exception",
          "Float",
          "IllegalArgumentException",
          "Integer",
          "Long",
          "Object",
          "Override",
          "Short",
          "String",
          "SuppressWarnings");

  private final Elements elements;
  private final Types types;
  private final TypeElement root;
  private final PackageElement home;
  private final Dependencies dependencies;
  private final Report report;

  ConfigReader(ProcessingEnvironment environment, TypeElement root, Report report) {
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.root = root;
    this.home = elements.getPackageOf(root);
    this.dependencies = new Dependencies(elements, elements.getModuleOf(root));
    this.report = report;
  }

  /** Returns as much of the model as the mistakes allow, so that the checks can find the rest. */
  Optional<ConfigModel> read() {
    Mark mark = Mark.on(root, Configuration.class).orElseThrow();
    if (root.getKind() != ElementKind.INTERFACE) {
      report.add(mark, Mistake.NOT_AN_INTERFACE, root.getSimpleName());
      return Optional.empty();
    }
    if (!root.getTypeParameters().isEmpty()) {
      report.add(mark, Mistake.GENERIC_ROOT, root.getSimpleName());
      return Optional.empty();
    }
    Mark.on(root, Section.class).ifPresent(section -> report.add(section, Mistake.SECTION_ON_ROOT));
    var names = new TypeNames(elements, home, report);
    var reading = new Reading(elements, types, names, report, baseMethods(mark));
    Optional<Mark> resolved = reading.resolved(Optional.of(mark));
    String name = resolved.map(found -> found.text("name")).orElse("");
    String registry = resolved.map(found -> found.text("registry")).orElse("");
    checkPlaces(mark, name, registry);

    var shapes = new ShapeReader(reading, rootMethods(!name.isEmpty()));
    Optional<ConfigModel> config =
        shapes
            .read((DeclaredType) root.asType(), root)
            .map(shape -> new ConfigModel(name, registry, shape, surroundings(shapes, names)));
    config.ifPresent(model -> checkGeneratedNames(model, shapes, names));
    names.packagelessNames().stream()
        .filter(shapes.inheritedNames()::contains)
        .forEach(hidden -> report.add(Mistake.HIDES_PACKAGELESS, hidden));
    return config;
  }

  /** Sees that nothing which the generated classes inherit takes the place of one of them. */
  private void checkGeneratedNames(ConfigModel config, ShapeReader shapes, TypeNames names) {
    String rootName = config.generatedName().simpleName();
    if (shapes.inheritedNames().contains(rootName)) {
      report.add(Mistake.HIDES_GENERATED, rootName);
    }
    var generated = new GeneratedNames(config);
    config.shapes().stream()
        .skip(1)
        .forEach(section -> names.requireUnobscured(root, generated.simpleNameOf(section), root));
  }

  private void checkPlaces(Mark mark, String name, String registry) {
    if (!name.isEmpty()) {
      NameRules.whyNoApplicationName(name)
          .ifPresent(why -> report.add(mark, Mistake.BAD_APPLICATION_NAME, quote(name), why));
    }
    if (registry.isEmpty()) {
      return;
    }
    NameRules.whyNoRegistryPath(registry)
        .ifPresent(why -> report.add(mark, Mistake.BAD_REGISTRY_PATH, quote(registry), why));
    if (name.isEmpty()) {
      report.add(mark, Mistake.REGISTRY_WITHOUT_NAME);
    }
    Optional<String> module = dependencies.moduleName();
    if (module.isPresent()) {
      if (dependencies
          .requirementOf("com.sun.jna.platform")
          .filter(it -> !it.isStatic())
          .isEmpty()) {
        report.add(mark, Mistake.JNA_NOT_REQUIRED, module.get());
      }
    } else if (dependencies.find("com.sun.jna.platform.win32.Advapi32").isEmpty()
        || dependencies.find("com.sun.jna.Native").isEmpty()) {
      report.add(mark, Mistake.JNA_MISSING);
    }
  }

  /** Asks the runtime that the user compiles against, so that the list cannot go stale. */
  private Map<String, String> baseMethods(Mark mark) {
    Optional<TypeElement> base = dependencies.find(BoundSection.class.getName());
    if (base.isEmpty()) {
      report.add(mark, Mistake.RUNTIME_MISSING);
      return Map.of();
    }
    var methods = new HashMap<String, String>();
    for (ExecutableElement method : ElementFilter.methodsIn(elements.getAllMembers(base.get()))) {
      Set<Modifier> modifiers = method.getModifiers();
      if (modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PROTECTED)) {
        methods.put(
            InterfaceMethod.signature(method, (ExecutableType) method.asType(), types),
            "a method that every generated class inherits");
      }
    }
    return methods;
  }

  private static Map<String, String> rootMethods(boolean hasName) {
    var methods = new HashMap<String, String>();
    for (String signature : RootWriter.signatures(hasName)) {
      methods.put(signature, "the generated method " + TypeNames.brief(signature));
    }
    return methods;
  }

  private Surroundings surroundings(ShapeReader shapes, TypeNames names) {
    var hidden = new HashSet<>(shapes.inheritedNames());
    String prefix = home.isUnnamed() ? "" : home.getQualifiedName() + ".";
    Stream.concat(JAVA_LANG.stream(), names.javaLangNames().stream())
        .filter(name -> dependencies.find(prefix + name).isPresent())
        .forEach(hidden::add);
    boolean isInModule = dependencies.moduleName().isPresent();
    if (isInModule && isPublic(root)) {
      // The module need not pass the runtime on to its own users.
      names.noteWarning("exports");
    }
    return new Surroundings(
        isPublic(root),
        dependencies.find(Generated.class.getName()).isPresent()
            && (!isInModule || dependencies.requirementOf("java.compiler").isPresent()),
        shapes.methodNames(),
        hidden,
        names.packagelessNames(),
        names.warnings());
  }

  private static boolean isPublic(Element type) {
    return type.getModifiers().contains(Modifier.PUBLIC)
        && (!(type.getEnclosingElement() instanceof TypeElement outer) || isPublic(outer));
  }
}
