package dev.inlay.processor.read;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.ShownAs;
import dev.inlay.binding.BoundSection;
import dev.inlay.processor.model.ConfigModel;
import dev.inlay.processor.model.ConfigModel.Surroundings;
import dev.inlay.processor.model.JavaSpelling;
import dev.inlay.processor.model.SectionClassNames;
import dev.inlay.processor.source.SourceNotes;
import dev.inlay.store.Layers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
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
public final class ConfigReader {
  /** The classes of {@code java.lang} that generated code may use on its own account. */
  private static final Set<String> JAVA_LANG =
      Set.of(
          "AssertionError",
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
  private final SourceNotes notes;
  private final MistakeReport report;

  public ConfigReader(
      ProcessingEnvironment environment,
      SourceNotes notes,
      TypeElement root,
      MistakeReport report) {
    this.notes = notes;
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.root = root;
    this.home = elements.getPackageOf(root);
    this.dependencies = new Dependencies(elements, elements.getModuleOf(root));
    this.report = report;
  }

  /** Returns as much of the model as the mistakes allow, so that the checks can find the rest. */
  public Optional<ConfigModel> read() {
    AnnotationUse use = AnnotationUse.on(root, Configuration.class).orElseThrow();
    if (root.getKind() != ElementKind.INTERFACE) {
      report.add(use, Mistake.NOT_AN_INTERFACE, root.getSimpleName());
      return Optional.empty();
    }
    if (!root.getTypeParameters().isEmpty()) {
      report.add(use, Mistake.GENERIC_ROOT, root.getSimpleName());
      return Optional.empty();
    }
    AnnotationUse.on(root, Section.class)
        .ifPresent(section -> report.add(section, Mistake.SECTION_ON_ROOT));
    AnnotationUse.on(root, ShownAs.class)
        .ifPresent(
            shown ->
                report.add(
                    shown,
                    Mistake.MISPLACED,
                    shown.name(),
                    "a @Configuration",
                    "its getters, or on a section's interface"));
    var names = new MentionedTypes(elements, home, report);
    var context =
        new ReaderContext(elements, types, dependencies, notes, names, report, baseMethods(use));
    Optional<AnnotationUse> resolved = context.resolved(Optional.of(use));
    String name = resolved.map(found -> found.text("name")).orElse("");
    String registry = resolved.map(found -> found.text("registry")).orElse("");
    checkPlaces(use, name, registry);

    var shapes = new ShapeReader(context, rootMethods(!name.isEmpty()));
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
  private void checkGeneratedNames(ConfigModel config, ShapeReader shapes, MentionedTypes names) {
    String rootName = config.generatedName().simpleName();
    if (shapes.inheritedNames().contains(rootName)) {
      report.add(Mistake.HIDES_GENERATED, rootName);
    }
    var generated = new SectionClassNames(config);
    config
        .sections()
        .forEach(section -> names.requireUnobscured(root, generated.of(section), root));
  }

  private void checkPlaces(AnnotationUse use, String name, String registry) {
    if (registry.isEmpty()) {
      return;
    }
    if (name.isEmpty()) {
      report.add(use, Mistake.REGISTRY_WITHOUT_NAME);
    }
    Optional<String> module = dependencies.moduleName();
    if (module.isPresent()) {
      if (dependencies
          .requirementOf("com.sun.jna.platform")
          .filter(it -> !it.isStatic())
          .isEmpty()) {
        report.add(use, Mistake.JNA_NOT_REQUIRED, module.get());
      }
    } else if (dependencies.find("com.sun.jna.platform.win32.Advapi32").isEmpty()
        || dependencies.find("com.sun.jna.Native").isEmpty()) {
      report.add(use, Mistake.JNA_MISSING);
    }
  }

  /** Asks the runtime that the user compiles against, so that the list cannot go stale. */
  private Map<String, String> baseMethods(AnnotationUse use) {
    Optional<TypeElement> base = dependencies.find(BoundSection.class.getName());
    if (base.isEmpty()) {
      report.add(use, Mistake.RUNTIME_MISSING);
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
    for (String signature : rootSignatures(hasName)) {
      methods.put(signature, "the generated method " + JavaSpelling.brief(signature));
    }
    return methods;
  }

  /** Returns the erased signatures of the public methods that only the generated root has. */
  private static List<String> rootSignatures(boolean hasName) {
    var signatures =
        new ArrayList<>(
            List.of(
                "open(" + Path.class.getName() + ")",
                "open(" + Layers.class.getName() + ")",
                "inMemory()",
                "edit(" + Consumer.class.getName() + ")",
                "snapshot()",
                "settings()"));
    if (hasName) {
      signatures.addAll(List.of("open()", "standardLayers()"));
    }
    return signatures;
  }

  private Surroundings surroundings(ShapeReader shapes, MentionedTypes names) {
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
        names.classes(),
        names.warnings());
  }

  private static boolean isPublic(Element type) {
    return type.getModifiers().contains(Modifier.PUBLIC)
        && (!(type.getEnclosingElement() instanceof TypeElement outer) || isPublic(outer));
  }
}
