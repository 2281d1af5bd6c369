package dev.inlay.processor.read;

import dev.inlay.annotations.ShownAs;
import dev.inlay.processor.model.Appearance;
import dev.inlay.processor.model.MemberModel;
import dev.inlay.processor.model.MemberModel.Accessor;
import dev.inlay.processor.model.ShapeModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Reads {@code @ShownAs} for the members of one interface, the owner.
 *
 * <p>Each element comes from the first of these places that writes it out: the getter, the
 * interface that a section's getter returns, the owner, and the interfaces from which the owner
 * inherits the getter.
 */
final class AppearanceReader {
  private final ReaderContext context;
  private final TypeElement owner;

  /** The annotations of the owner and of the interfaces that it extends, the nearest first. */
  private final List<AnnotationUse> onInterfaces = new ArrayList<>();

  AppearanceReader(ReaderContext context, TypeElement owner) {
    this.context = context;
    this.owner = owner;
    for (TypeElement type : InterfaceMethod.hierarchy(owner)) {
      context.annotation(type, ShownAs.class).ifPresent(use -> onInterfaces.add(0, use));
    }
  }

  Appearance ofSection(InterfaceMethod getter, Accessor accessor, TypeElement section) {
    return read(getter, accessor, context.annotation(section, ShownAs.class));
  }

  /** Reads a setting, or a map, whose values have the given type. */
  Appearance ofValue(InterfaceMethod getter, Accessor accessor, TypeMirror type) {
    if (getter.annotation(ShownAs.class).isEmpty()) {
      rejectAnnotatedInterface(getter, type);
    }
    return read(getter, accessor, Optional.empty());
  }

  private void rejectAnnotatedInterface(InterfaceMethod getter, TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED) {
      return;
    }
    TypeElement element = Mirrors.element(type);
    if (Mirrors.isFromJdk(type)) {
      Mirrors.arguments(type).forEach(item -> rejectAnnotatedInterface(getter, item));
    } else if (element.getKind() == ElementKind.INTERFACE
        && AnnotationUse.on(element, ShownAs.class).isPresent()) {
      context.report().add(getter.element(), Mistake.SHOWN_VALUE, element.getSimpleName());
    }
  }

  private Appearance read(
      InterfaceMethod getter, Accessor accessor, Optional<AnnotationUse> onSection) {
    Optional<AnnotationUse> onGetter = context.annotation(getter, ShownAs.class);
    onGetter.ifPresent(use -> ShownAsElements.check(use, context.report()));
    List<AnnotationUse> own = Stream.concat(onGetter.stream(), onSection.stream()).toList();
    return new Appearance(
        text(first(own, "label"), "label"),
        text(source(own, getter, "page"), "page"),
        text(enabledBy(getter, accessor), "enabledBy"),
        flag(source(own, getter, "hidden"), "hidden"),
        flag(source(own, getter, "needsRestart"), "needsRestart"));
  }

  /** Checks the annotations of the owner, which has these getters, and of what it extends. */
  void checkInterfaces(List<InterfaceMethod> getters) {
    for (AnnotationUse use : onInterfaces) {
      ShownAsElements.check(use, context.report());
      var type = (TypeElement) use.element();
      if (!type.equals(owner) && getters.stream().noneMatch(getter -> getter.belongsTo(type))) {
        context
            .report()
            .add(use, Mistake.SHOWN_MARKER, type.getSimpleName(), owner.getSimpleName());
      }
    }
  }

  void checkSwitches(ShapeModel shape, Map<InterfaceMethod, MemberModel> members) {
    var switches = new SwitchCheck(shape, context.report());
    members.forEach(
        (getter, member) ->
            enabledBy(getter, member.accessor())
                .filter(use -> !use.text("enabledBy").isEmpty())
                .ifPresent(use -> switches.check(member, use)));
  }

  /**
   * Returns the annotation that names a getter's switch. That of an interface names one of its own
   * getters, so it holds for the others, and not for the section as a whole.
   */
  private Optional<AnnotationUse> enabledBy(InterfaceMethod getter, Accessor accessor) {
    Stream<AnnotationUse> shared =
        covering(getter).stream().filter(use -> !accessor.isCalled(use.text("enabledBy")));
    return first(
        Stream.concat(context.annotation(getter, ShownAs.class).stream(), shared).toList(),
        "enabledBy");
  }

  /** What the owner says is left out, since it goes to the section, which passes it down. */
  private Optional<AnnotationUse> source(
      List<AnnotationUse> own, InterfaceMethod getter, String element) {
    return first(own, element)
        .or(() -> first(covering(getter), element).filter(use -> !use.element().equals(owner)));
  }

  /** Returns the annotations of those interfaces that declare or inherit a getter. */
  private List<AnnotationUse> covering(InterfaceMethod getter) {
    return onInterfaces.stream()
        .filter(use -> getter.belongsTo((TypeElement) use.element()))
        .toList();
  }

  private static Optional<AnnotationUse> first(List<AnnotationUse> uses, String element) {
    return uses.stream().filter(use -> use.gives(element)).findFirst();
  }

  private static String text(Optional<AnnotationUse> use, String element) {
    return use.map(found -> found.text(element)).orElse("");
  }

  private static boolean flag(Optional<AnnotationUse> use, String element) {
    return use.filter(found -> found.flag(element)).isPresent();
  }
}
