package dev.inlay.processor;

import static dev.inlay.processor.TypeNames.brief;

import dev.inlay.annotations.Convert;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Description;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Matches;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.processor.MemberModel.Accessor;
import dev.inlay.processor.MemberModel.Label;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads one getter as a setting, a section, a map or a repeated section. */
final class MemberReader {
  private final Reading reading;
  private final ShapeReader shapes;
  private final InterfaceMethod getter;
  private final Accessor accessor;
  private final boolean inSecretInterface;

  MemberReader(
      Reading reading,
      ShapeReader shapes,
      InterfaceMethod getter,
      Accessor accessor,
      boolean inSecretInterface) {
    this.reading = reading;
    this.shapes = shapes;
    this.getter = getter;
    this.accessor = accessor;
    this.inSecretInterface = inSecretInterface;
  }

  /** Returns the member, unless a reported mistake leaves its kind open. */
  Optional<MemberModel> read() {
    TypeMirror type = getter.returnType();
    if (!TypeNames.isResolved(type)) {
      return Optional.empty();
    }
    boolean isMap = TypeNames.is(type, Map.class) && !TypeNames.arguments(type).isEmpty();
    TypeMirror content = isMap ? TypeNames.arguments(type).get(1) : type;
    if (!has(Section.class) && (has(Convert.class) || !isMarkedAsSection(content))) {
      return Optional.of(setting(type));
    }
    getter.mark(Key.class).ifPresent(mark -> reading.report().add(mark, Mistake.KEY_ON_SECTION));
    return isMap ? map(TypeNames.arguments(type).get(0), content) : section(type);
  }

  private MemberModel setting(TypeMirror type) {
    return new MemberModel.Setting(
        valueLabel(Key.class, type),
        accessor,
        new TypeReader(reading, getter).read(type),
        reading.mark(getter, Default.class).map(mark -> mark.text("value")));
  }

  private Optional<MemberModel> section(TypeMirror type) {
    if (!canBeSection(type)) {
      reading.report().add(getter.element(), Mistake.NOT_A_SECTION, brief(type));
      return Optional.empty();
    }
    rejectValueAnnotations("a section");
    return shapes
        .read((DeclaredType) type, getter.element())
        .map(shape -> new MemberModel.Section(sectionLabel(type), accessor, shape));
  }

  private Optional<MemberModel> map(TypeMirror key, TypeMirror value) {
    if (!TypeNames.is(key, String.class)) {
      reading.report().add(getter.element(), Mistake.MAP_KEY, brief(key));
    }
    boolean isRepeated =
        canBeSection(value)
            && !has(Convert.class)
            && (isMarkedAsSection(value)
                || !new ItemReader(reading, getter.element()).isSingle(value));
    if (isRepeated) {
      rejectValueAnnotations("a repeated section");
      return shapes
          .read((DeclaredType) value, getter.element())
          .map(shape -> new MemberModel.Repeated(sectionLabel(value), accessor, shape));
    }
    getter
        .mark(Default.class)
        .ifPresent(mark -> reading.report().add(mark, Mistake.DEFAULT_ON_MAP));
    return Optional.of(
        new MemberModel.FreeKeys(
            valueLabel(Section.class, value),
            accessor,
            new TypeReader(reading, getter).read(value)));
  }

  private void rejectValueAnnotations(String place) {
    Stream.of(Default.class, Range.class, Matches.class, Convert.class)
        .flatMap(annotation -> getter.mark(annotation).stream())
        .forEach(
            mark ->
                reading
                    .report()
                    .add(mark, Mistake.MISPLACED, mark.name(), place, "a setting inside it"));
  }

  private Label sectionLabel(TypeMirror type) {
    TypeElement content = TypeNames.element(type);
    Optional<Mark> own = reading.mark(getter, Section.class);
    // The former names of the interface go with its name, or two uses of it would share them.
    boolean namesItself = own.isPresent() && !own.get().text("value").isEmpty();
    Optional<Mark> shared = namesItself ? Optional.empty() : reading.mark(content, Section.class);
    return label(
        Stream.concat(own.stream(), shared.stream()).toList(),
        description().orElseGet(() -> reading.description(content)),
        Mark.on(content, Secret.class).isPresent());
  }

  private Label valueLabel(Class<? extends Annotation> naming, TypeMirror type) {
    return label(
        reading.mark(getter, naming).stream().toList(),
        description().orElse(""),
        holdsSecret(type, new HashSet<>()));
  }

  /** Tells whether a value is, or contains, an instance of a secret interface. */
  private boolean holdsSecret(TypeMirror type, Set<Element> seen) {
    if (type.getKind() != TypeKind.DECLARED) {
      return false;
    }
    TypeElement element = TypeNames.element(type);
    var parts = new ArrayList<TypeMirror>(TypeNames.arguments(type));
    if (!TypeNames.isFromJdk(type) && seen.add(element)) {
      parts.add(element.getSuperclass());
      parts.addAll(element.getInterfaces());
      element.getRecordComponents().forEach(component -> parts.add(component.asType()));
    }
    return Mark.on(element, Secret.class).isPresent()
        || parts.stream().anyMatch(part -> holdsSecret(part, seen));
  }

  private Label label(List<Mark> naming, String description, boolean hasSecretType) {
    String name =
        naming.stream()
            .map(mark -> mark.text("value"))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse(accessor.property());
    return new Label(
        name,
        naming.stream().flatMap(mark -> mark.texts("formerly").stream()).toList(),
        description,
        inSecretInterface || has(Secret.class) || hasSecretType,
        reading.deprecation(getter.element()));
  }

  /** Returns the text of the nearest declaration that has one. */
  private Optional<String> description() {
    var texts = new HashMap<Element, String>();
    String inherited = "";
    for (Element method : getter.declarations()) {
      String text = reading.description(method, inherited);
      texts.put(method, text);
      inherited = text.isEmpty() ? inherited : text;
    }
    return getter
        .nearest(
            method ->
                !"".equals(texts.get(method)) || Mark.on(method, Description.class).isPresent())
        .stream()
        .findFirst()
        .map(texts::get);
  }

  private boolean has(Class<? extends Annotation> annotation) {
    return getter.mark(annotation).isPresent();
  }

  private static boolean isMarkedAsSection(TypeMirror type) {
    return canBeSection(type) && Mark.on(TypeNames.element(type), Section.class).isPresent();
  }

  private static boolean canBeSection(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED || TypeNames.isFromJdk(type)) {
      return false;
    }
    TypeElement element = TypeNames.element(type);
    List<? extends TypeMirror> arguments = TypeNames.arguments(type);
    return element.getKind() == ElementKind.INTERFACE
        && arguments.size() == element.getTypeParameters().size()
        && arguments.stream().noneMatch(argument -> argument.getKind() == TypeKind.WILDCARD);
  }
}
