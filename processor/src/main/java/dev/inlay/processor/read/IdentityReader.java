package dev.inlay.processor.read;

import static java.util.stream.Collectors.joining;

import dev.inlay.annotations.Section;
import dev.inlay.processor.model.MemberModel;
import dev.inlay.processor.model.MemberModel.Setting;
import dev.inlay.processor.model.ShapeModel;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;

/** Reads which setting tells apart the items of the list that a getter returns. */
final class IdentityReader {
  private final ReaderContext context;
  private final InterfaceMethod getter;

  IdentityReader(ReaderContext context, InterfaceMethod getter) {
    this.context = context;
    this.getter = getter;
  }

  /** Returns the key of the setting that the getter names, or else the items' interface. */
  Optional<String> of(TypeMirror itemType, ShapeModel shape) {
    return named(context.annotation(getter, Section.class))
        .or(() -> named(context.annotation(Mirrors.element(itemType), Section.class)))
        .flatMap(use -> settingNamedBy(use, shape))
        .map(setting -> setting.label().name());
  }

  /** Looks only at the getter, since an interface may serve both a list and a single section. */
  void refuseUnlessList(MemberModel member) {
    if (!(member instanceof MemberModel.SectionList)) {
      named(context.annotation(getter, Section.class))
          .ifPresent(use -> context.report().add(use, Mistake.IDENTITY_WITHOUT_LIST));
    }
  }

  private Optional<Setting> settingNamedBy(AnnotationUse use, ShapeModel shape) {
    String name = use.text("identity");
    List<Setting> settings =
        shape.members().stream()
            .filter(Setting.class::isInstance)
            .map(Setting.class::cast)
            .toList();
    Optional<Setting> found =
        settings.stream()
            .filter(setting -> setting.label().name().equals(name))
            .findFirst()
            .or(
                () ->
                    settings.stream()
                        .filter(setting -> setting.accessor().isCalled(name))
                        .findFirst());
    if (found.isEmpty()) {
      String item = shape.className().simpleName();
      context.report().add(use, Mistake.UNKNOWN_IDENTITY, name, item, remedy(settings));
    } else if (!found.get().isRequired()) {
      context.report().add(use, Mistake.WEAK_IDENTITY, found.get().accessor().getter());
    }
    return found;
  }

  private static Optional<AnnotationUse> named(Optional<AnnotationUse> section) {
    return section.filter(use -> !use.text("identity").isEmpty());
  }

  private static String remedy(List<Setting> settings) {
    String fitting =
        settings.stream()
            .filter(Setting::isRequired)
            .map(setting -> '"' + setting.label().name() + '"')
            .collect(joining(" or "));
    return fitting.isEmpty() ? "declare a required one, or remove identity" : "name " + fitting;
  }
}
