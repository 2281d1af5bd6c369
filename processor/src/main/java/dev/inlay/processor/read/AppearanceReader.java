package dev.inlay.processor.read;

import dev.inlay.annotations.ShownAs;
import dev.inlay.processor.model.Appearance;
import dev.inlay.processor.model.MemberModel.Accessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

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

  /** Takes the interface that the getter returns, if that is a section's. */
  Appearance read(InterfaceMethod getter, Accessor accessor, Optional<TypeElement> section) {
    List<AnnotationUse> own =
        Stream.concat(
                context.annotation(getter, ShownAs.class).stream(),
                section.flatMap(type -> context.annotation(type, ShownAs.class)).stream())
            .toList();
    return new Appearance(
        text(first(own, "label"), "label"),
        text(source(own, getter, "page"), "page"),
        text(enabledBy(getter, accessor), "enabledBy"),
        flag(source(own, getter, "hidden"), "hidden"),
        flag(source(own, getter, "needsRestart"), "needsRestart"));
  }

  /**
   * Returns the annotation that names a getter's switch. That of an interface names one of its own
   * getters, so it holds for the others, and not for the section as a whole.
   */
  Optional<AnnotationUse> enabledBy(InterfaceMethod getter, Accessor accessor) {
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
