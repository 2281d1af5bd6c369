package dev.inlay.processor.read;

import dev.inlay.annotations.Convert;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Description;
import dev.inlay.annotations.Invariant;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Matches;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.ShownAs;
import dev.inlay.annotations.StoredAs;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;

/**
 * Finds annotations that no configuration could ever read. An annotated getter of an interface that
 * nothing uses is left alone, since a library may offer it to be inherited.
 */
public final class PlacementCheck {
  static final List<Class<? extends Annotation>> ON_GETTERS =
      List.of(
          Key.class,
          Section.class,
          Default.class,
          Range.class,
          Matches.class,
          Convert.class,
          StoredAs.class,
          Secret.class,
          Description.class,
          ShownAs.class);

  /** The annotations whose place is checked wherever they stand. */
  public static final List<Class<? extends Annotation>> CHECKED =
      Stream.concat(ON_GETTERS.stream(), Stream.of(Invariant.class)).toList();

  private static final String GETTER = "an abstract getter of an interface";

  private PlacementCheck() {}

  public static void run(
      Element element, Class<? extends Annotation> annotation, MistakeReport report) {
    AnnotationUse.on(element, annotation).ifPresent(use -> check(use, report));
  }

  private static void check(AnnotationUse use, MistakeReport report) {
    Element element = use.element();
    if (KotlinStubs.holdsPropertyAnnotations(element)) {
      report.add(use, Mistake.KOTLIN_PROPERTY, use.name());
    } else if (element.getKind() == ElementKind.METHOD
        && !KotlinStubs.isCopyOfDefaultMethod(element)) {
      checkOnMethod(use, (ExecutableElement) element, report);
    } else if (element.getKind().isField()) {
      checkOnField(use, report);
    } else if (element.getKind() == ElementKind.ENUM && use.is(ShownAs.class)) {
      String home = "its constants, or on a getter that returns it";
      report.add(use, Mistake.MISPLACED, use.name(), describe(element), home);
    } else if (isType(element) && element.getKind() != ElementKind.INTERFACE) {
      report.add(
          use, Mistake.MISPLACED, use.name(), describe(element), "an interface or its getters");
    }
  }

  /** Only {@code @ShownAs} can stand on a field. */
  private static void checkOnField(AnnotationUse use, MistakeReport report) {
    Element field = use.element();
    Element owner = InterfaceMethod.declarer(field);
    if (field.getKind() == ElementKind.ENUM_CONSTANT) {
      ShownAsElements.check(use, report);
    } else if (owner.getKind() == ElementKind.RECORD) {
      // A component's annotation passes to its field and its accessor, and is reported once.
      report.add(owner, Mistake.MISPLACED, use.name(), "a member of " + describe(owner), GETTER);
    } else {
      String home = "a getter, a section's interface or an enum's constant";
      report.add(use, Mistake.MISPLACED, use.name(), "a field", home);
    }
  }

  private static void checkOnMethod(
      AnnotationUse use, ExecutableElement method, MistakeReport report) {
    boolean isRule = use.is(Invariant.class);
    String home = isRule ? "a default method of an interface" : GETTER;
    Element owner = InterfaceMethod.declarer(method);
    if (owner.getKind() == ElementKind.RECORD) {
      // The annotation of a component passes to its accessor, which has no line of its own.
      report.add(owner, Mistake.MISPLACED, use.name(), "a member of " + describe(owner), home);
    } else if (owner.getKind() != ElementKind.INTERFACE) {
      report.add(use, Mistake.MISPLACED, use.name(), "a member of " + describe(owner), home);
    } else if (!InterfaceMethod.isInherited(method)) {
      report.add(use, Mistake.MISPLACED, use.name(), "a static or private method", home);
    } else if (method.isDefault() && !isRule) {
      checkOnDefaultMethod(use, method, report);
    }
  }

  private static void checkOnDefaultMethod(
      AnnotationUse use, Element method, MistakeReport report) {
    if (AnnotationUse.on(method, Invariant.class).isPresent()) {
      if (!use.is(Description.class)) {
        report.add(use, Mistake.MISPLACED, use.name(), "an @Invariant", "a getter");
      }
    } else if (use.is(Section.class)) {
      report.add(use, Mistake.MISPLACED, use.name(), "a method with a body", "an abstract getter");
    } else if (AnnotationUse.on(method, Key.class).isEmpty()) {
      report.add(use, Mistake.NEEDS_KEY, use.name());
    }
  }

  private static boolean isType(Element element) {
    return element.getKind().isClass() || element.getKind().isInterface();
  }

  private static String describe(Element type) {
    String kind = type.getKind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return "the " + kind + " " + type.getSimpleName();
  }
}
