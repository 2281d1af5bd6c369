package dev.inlay.processor;

import static java.util.stream.Collectors.toSet;

import com.google.auto.service.AutoService;
import dev.inlay.annotations.Configuration;
import dev.inlay.processor.check.AppearanceCheck;
import dev.inlay.processor.check.NameCheck;
import dev.inlay.processor.check.ValueCheck;
import dev.inlay.processor.model.ConfigModel;
import dev.inlay.processor.read.ConfigReader;
import dev.inlay.processor.read.Dependencies;
import dev.inlay.processor.read.Mistake;
import dev.inlay.processor.read.MistakeReport;
import dev.inlay.processor.read.PlacementCheck;
import dev.inlay.processor.source.SourceNotes;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * Checks each {@link Configuration} interface and generates its implementation. Compilers find it
 * as a service on the processor path, and call it from one thread.
 */
@AutoService(Processor.class)
// Generated is claimed too, or -Xlint:processing would warn of the processor's own output.
@SupportedAnnotationTypes({"dev.inlay.annotations.*", "javax.annotation.processing.Generated"})
@SupportedOptions(GeneratedFiles.KIT_OPTION)
public final class InlayProcessor extends AbstractProcessor {
  /** A type by name, since its element may not outlive the round. */
  private record TypeKey(String module, String name) {}

  /** Sorted, since compilers list elements in orders of their own. */
  private final Set<TypeKey> pending =
      new TreeSet<>(Comparator.comparing(TypeKey::name).thenComparing(TypeKey::module));

  private final Set<Map.Entry<Element, String>> printed = new HashSet<>();

  @SuppressWarnings("NullAway.Init") // The compiler calls init first.
  private GeneratedFiles files;

  @SuppressWarnings("NullAway.Init")
  private SourceNotes notes;

  /** Makes a processor for one compilation. */
  public InlayProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    notes = new SourceNotes(environment);
    files = new GeneratedFiles(environment, InlayProcessor.class.getName());
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed ones fail a build with -Xlint:all -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    ElementFilter.typesIn(round.getRootElements()).forEach(notes::compiling);
    Set<TypeElement> configurations =
        ElementFilter.typesIn(annotatedWith(Configuration.class, annotations, round));
    configurations.forEach(type -> pending.add(keyOf(type)));
    Set<TypeElement> homes = configurations.stream().map(SourceNotes::topLevelOf).collect(toSet());
    for (var annotation : PlacementCheck.CHECKED) {
      for (Element element : annotatedWith(annotation, annotations, round)) {
        visit(element, annotation, homes);
      }
    }
    for (TypeKey waiting : List.copyOf(pending)) {
      if (process(find(waiting), round.processingOver())) {
        pending.remove(waiting);
      }
    }
    return true;
  }

  /** Checks an annotation's place. Its interface may be compiled apart from any configuration. */
  private void visit(
      Element element, Class<? extends Annotation> annotation, Set<TypeElement> homes) {
    var report = new MistakeReport(element);
    PlacementCheck.run(element, annotation, report);
    Element owner = element instanceof TypeElement ? element : element.getEnclosingElement();
    if (owner instanceof TypeElement type && type.getKind() == ElementKind.INTERFACE) {
      keepNotes(type, homes, report);
    }
    report.print(processingEnv.getMessager(), notes::isCompiled, printed);
  }

  /** Returns false if the interface has to wait for the work of another processor. */
  private boolean process(TypeElement type, boolean isLastRound) {
    var report = new MistakeReport(type);
    Optional<ConfigModel> config = new ConfigReader(processingEnv, notes, type, report).read();
    List<TypeElement> typesRead = notes.takeTypesRead();
    if (report.mayPassInLaterRound() && !isLastRound) {
      return false;
    }
    typesRead.forEach(read -> keepNotes(read, Set.of(SourceNotes.topLevelOf(type)), report));
    if (config.isPresent()) {
      NameCheck.run(config.get(), report);
      ValueCheck.run(config.get(), report);
      AppearanceCheck.run(config.get(), report);
      if (!report.hasErrors()) {
        files.writeClass(config.get(), type, keyOf(type).module(), report);
        files.writeKit(config.get(), type, report);
      }
    }
    report.print(processingEnv.getMessager(), notes::isCompiled, printed);
    return true;
  }

  /** A type in a configuration's own file is always compiled with it, and needs no notes. */
  private void keepNotes(TypeElement type, Set<TypeElement> homes, MistakeReport report) {
    try {
      if (!homes.contains(SourceNotes.topLevelOf(type))) {
        notes.write(type);
      }
    } catch (IOException | IllegalArgumentException e) {
      report.add(Mistake.CANNOT_WRITE_NOTES, type.getSimpleName(), String.valueOf(e.getMessage()));
    }
  }

  /** Asks by element, since a class is a bare name: see {@link Dependencies#find}. */
  private static Set<? extends Element> annotatedWith(
      Class<? extends Annotation> annotation,
      Set<? extends TypeElement> present,
      RoundEnvironment round) {
    for (TypeElement type : present) {
      if (type.getQualifiedName().contentEquals(annotation.getName())) {
        return round.getElementsAnnotatedWith(type);
      }
    }
    return Set.of();
  }

  private TypeKey keyOf(TypeElement type) {
    ModuleElement module = processingEnv.getElementUtils().getModuleOf(type);
    return new TypeKey(
        module == null ? "" : module.getQualifiedName().toString(),
        type.getQualifiedName().toString());
  }

  private TypeElement find(TypeKey type) {
    Elements elements = processingEnv.getElementUtils();
    return new Dependencies(elements, elements.getModuleElement(type.module()))
        .find(type.name())
        .orElseThrow();
  }
}
