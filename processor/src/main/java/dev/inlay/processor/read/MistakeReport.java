package dev.inlay.processor.read;

import dev.inlay.annotations.Configuration;
import dev.inlay.processor.model.MemberModel;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The mistakes of one interface. They are held back until it is known that the interface is not
 * just waiting for a type from another processor.
 */
public final class MistakeReport {
  private record Finding(Mistake mistake, String text, Element at, @Nullable AnnotationMirror on) {}

  private final Element subject;

  private final List<Finding> findings = new ArrayList<>();
  private final IdentityHashMap<MemberModel, InterfaceMethod> getters = new IdentityHashMap<>();
  private boolean readsUnfinishedType;

  /** Starts a report whose subject takes the blame for what it inherits from class files. */
  public MistakeReport(Element subject) {
    this.subject = subject;
  }

  public void add(Mistake mistake, Object... details) {
    add(subject, mistake, details);
  }

  void add(Element at, Mistake mistake, Object... details) {
    findings.add(new Finding(mistake, mistake.message(details), at, null));
  }

  void add(AnnotationUse at, Mistake mistake, Object... details) {
    findings.add(new Finding(mistake, mistake.message(details), at.element(), at.mirror()));
  }

  public void addOnConfiguration(Mistake mistake, Object... details) {
    add(AnnotationUse.on(subject, Configuration.class).orElseThrow(), mistake, details);
  }

  /** Reports on an annotation of a member's getter, or on the getter if it has none such. */
  public void add(
      MemberModel at, Class<? extends Annotation> on, Mistake mistake, Object... details) {
    InterfaceMethod getter = Objects.requireNonNull(getters.get(at));
    getter
        .annotation(on)
        .ifPresentOrElse(
            use -> add(use, mistake, details), () -> add(getter.element(), mistake, details));
  }

  /** Returns true if an annotation of a member's getter has an attribute written out. */
  public boolean gives(
      MemberModel member, Class<? extends Annotation> annotation, String attribute) {
    return Objects.requireNonNull(getters.get(member))
        .annotation(annotation)
        .filter(use -> use.gives(attribute))
        .isPresent();
  }

  /** Remembers where a member comes from, so that the checks need only the model. */
  void locate(MemberModel member, InterfaceMethod getter) {
    getters.put(member, getter);
  }

  /** Notes that another processor may yet add members to a type that has been read. */
  void noteUnfinishedType() {
    readsUnfinishedType = true;
  }

  /** Returns true if the work of another processor could make the errors go away. */
  public boolean mayPassInLaterRound() {
    return (readsUnfinishedType && hasErrors())
        || findings.stream().anyMatch(finding -> finding.mistake() == Mistake.UNRESOLVED);
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(finding -> finding.mistake().kind() == Diagnostic.Kind.ERROR);
  }

  /**
   * Hands the findings to the compiler.
   *
   * @param isCompiled tells whether an element is being compiled, and so has a line
   * @param printed what has been said already, since configurations can share an interface
   */
  public void print(
      Messager messager, Predicate<Element> isCompiled, Set<Map.Entry<Element, String>> printed) {
    for (Finding finding : findings) {
      Element at =
          isCompiled.test(finding.at()) ? nearestWithLine(finding.at(), messager) : subject;
      boolean hasLine = isCompiled.test(finding.at()) && at.equals(finding.at());
      String text = hasLine ? finding.text() : "in " + path(finding.at()) + ": " + finding.text();
      if (!printed.add(Map.entry(at, text))) {
        continue;
      }
      if (hasLine && finding.on() != null) {
        messager.printMessage(finding.mistake().kind(), text, at, finding.on());
      } else {
        messager.printMessage(finding.mistake().kind(), text, at);
      }
    }
  }

  /** The Eclipse compiler gives neither a file nor a line for an enum's constant. */
  private static Element nearestWithLine(Element element, Messager messager) {
    return element.getKind() == ElementKind.ENUM_CONSTANT
            && messager.getClass().getName().startsWith("org.eclipse.")
        ? InterfaceMethod.declarer(element)
        : element;
  }

  private static String path(Element element) {
    return element instanceof TypeElement type
        ? type.getQualifiedName().toString()
        : path(Objects.requireNonNull(element.getEnclosingElement()))
            + "."
            + element.getSimpleName()
            + (element.getKind().isField() ? "" : "()");
  }
}
