package dev.inlay.processor.read;

import static dev.inlay.processor.model.JavaSpelling.brief;

import dev.inlay.annotations.Convert;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Description;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Matches;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import dev.inlay.processor.model.Appearance;
import dev.inlay.processor.model.ItemType;
import dev.inlay.processor.model.MemberModel;
import dev.inlay.processor.model.MemberModel.Accessor;
import dev.inlay.processor.model.MemberModel.Label;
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

/** Reads one getter as a setting, a map, or a section of some kind. */
final class MemberReader {
  private final ReaderContext context;
  private final ShapeReader shapes;
  private final AppearanceReader appearances;
  private final InterfaceMethod getter;
  private final ItemReader items;
  private final IdentityReader identity;
  private final Accessor accessor;
  private final boolean inSecretInterface;

  MemberReader(
      ReaderContext context,
      ShapeReader shapes,
      AppearanceReader appearances,
      InterfaceMethod getter,
      Accessor accessor,
      boolean inSecretInterface) {
    this.context = context;
    this.shapes = shapes;
    this.appearances = appearances;
    this.getter = getter;
    this.items = new ItemReader(context, getter.element());
    this.identity = new IdentityReader(context, getter);
    this.accessor = accessor;
    this.inSecretInterface = inSecretInterface;
  }

  /** Returns the member, unless a reported mistake leaves its kind open. */
  Optional<MemberModel> read() {
    TypeMirror type = getter.returnType();
    if (!Mirrors.isResolved(type)) {
      return Optional.empty();
    }
    List<? extends TypeMirror> arguments =
        Stream.of(Map.class, Optional.class, List.class)
                .anyMatch(holder -> Mirrors.is(type, holder))
            ? Mirrors.arguments(type)
            : List.of();
    TypeMirror content = arguments.isEmpty() ? type : arguments.get(arguments.size() - 1);
    if (!has(Section.class) && !impliesSection(content, arguments.size() == 1)) {
      return Optional.of(setting(type));
    }
    getter
        .annotation(Key.class)
        .ifPresent(use -> context.report().add(use, Mistake.KEY_ON_SECTION));
    Optional<MemberModel> member =
        arguments.size() == 2 ? map(arguments.get(0), content) : section(type, content);
    if (isInline(content) && member.filter(other -> !other.isInline()).isPresent()) {
      context.report().add(getter.element(), Mistake.NOT_INLINE);
    }
    member.ifPresent(identity::refuseUnlessList);
    return member;
  }

  /** In an Optional or a List, an interface that can be read from text is a value. */
  private boolean impliesSection(TypeMirror content, boolean isWrapped) {
    return !has(Convert.class)
        && isMarkedAsSection(content)
        && !(isWrapped && items.isSingle(content));
  }

  private MemberModel setting(TypeMirror type) {
    boolean isComputed = getter.element().isDefault();
    if (isComputed) {
      AnnotationUse.on(getter.element(), Default.class)
          .ifPresent(use -> context.report().add(use, Mistake.TWO_DEFAULTS, getter));
    }
    Optional<String> defaultText =
        context
            .annotation(getter, Default.class)
            .filter(use -> !isComputed)
            .map(use -> use.text("value"));
    boolean isNullable = defaultText.isEmpty() && new Nullness(context).isNullable(getter);
    return new MemberModel.Setting(
        valueLabel(Key.class, type),
        accessor,
        new TypeReader(context, getter).ofSetting(type, isNullable),
        defaultText,
        isComputed,
        context.annotation(getter, Key.class).map(use -> use.texts("movedFrom")).orElse(List.of()),
        context.annotation(getter, Key.class).map(use -> use.texts("variable")).orElse(List.of()));
  }

  private Optional<MemberModel> section(TypeMirror type, TypeMirror content) {
    if (!canBeSection(content)) {
      context.report().add(getter.element(), Mistake.NOT_A_SECTION, brief(type));
      return Optional.empty();
    }
    boolean isList = Mirrors.is(type, List.class);
    Optional<AnnotationUse> form =
        context
            .annotation(getter, StoredAs.class)
            .filter(use -> isList && !use.text("numbered").isEmpty());
    rejectValueAnnotations("a section", form.isPresent());
    String numbered = new StoredFormReader(context, form, type).ofSections();
    return shapes
        .read((DeclaredType) content, getter.element())
        .map(
            shape -> {
              Label label = sectionLabel(content);
              if (Mirrors.is(type, Optional.class)) {
                return new MemberModel.OptionalSection(label, accessor, shape);
              }
              return isList
                  ? new MemberModel.SectionList(
                      label, accessor, shape, identity.of(content, shape), numbered)
                  : new MemberModel.Section(label, accessor, shape);
            });
  }

  private Optional<MemberModel> map(TypeMirror key, TypeMirror value) {
    Optional<ItemType.Choice> keys = items.choice(key);
    if (keys.isEmpty() && !Mirrors.is(key, String.class)) {
      boolean isEnum =
          key instanceof DeclaredType type && type.asElement().getKind() == ElementKind.ENUM;
      context
          .report()
          .add(getter.element(), isEnum ? Mistake.NO_KEYS : Mistake.MAP_KEY, brief(key));
    }
    Optional<AnnotationUse> form = context.annotation(getter, StoredAs.class);
    if (canBeSection(value)
        && !has(Convert.class)
        && (isMarkedAsSection(value) || !items.isSingle(value))) {
      Optional<AnnotationUse> ofKeys =
          form.filter(use -> keys.isPresent() && use.gives("constants"));
      rejectValueAnnotations("a repeated section", ofKeys.isPresent());
      Optional<ItemType.Choice> names =
          keys.map(new StoredFormReader(context, ofKeys, key)::ofEntryNames);
      return shapes
          .read((DeclaredType) value, getter.element())
          .map(
              shape ->
                  new MemberModel.Repeated(
                      sectionLabel(value), accessor, names, isInline(value), shape));
    }
    getter
        .annotation(Default.class)
        .ifPresent(use -> context.report().add(use, Mistake.DEFAULT_ON_MAP));
    getter
        .annotation(StoredAs.class)
        .filter(use -> !use.text("numbered").isEmpty())
        .ifPresent(use -> context.report().add(use, Mistake.NUMBERED_IN_MAP));
    return Optional.of(
        new MemberModel.FreeKeys(
            valueLabel(Section.class, value),
            accessor,
            keys.map(choice -> StoredFormReader.inStoredForm(choice, form)),
            new TypeReader(context, getter).ofMapValues(value, keys.isPresent())));
  }

  private void rejectValueAnnotations(String place, boolean takesForm) {
    Stream.of(Default.class, Range.class, Matches.class, Convert.class, StoredAs.class)
        .filter(annotation -> !(takesForm && annotation == StoredAs.class))
        .flatMap(annotation -> getter.annotation(annotation).stream())
        .forEach(
            use ->
                context
                    .report()
                    .add(use, Mistake.MISPLACED, use.name(), place, "a setting inside it"));
  }

  /**
   * Returns the annotations that name a section: the getter's, and unless that settles the name,
   * the interface's. Its former names go with its name, or two uses of it would share them.
   */
  private List<AnnotationUse> naming(TypeMirror content) {
    Optional<AnnotationUse> own = context.annotation(getter, Section.class);
    boolean namesItself =
        own.filter(use -> !use.text("value").isEmpty() || use.flag("inline")).isPresent();
    Optional<AnnotationUse> shared =
        namesItself || !canBeSection(content)
            ? Optional.empty()
            : context.annotation(Mirrors.element(content), Section.class);
    return Stream.concat(own.stream(), shared.stream()).toList();
  }

  private boolean isInline(TypeMirror content) {
    return naming(content).stream().anyMatch(use -> use.flag("inline"));
  }

  private Label sectionLabel(TypeMirror type) {
    TypeElement content = Mirrors.element(type);
    List<AnnotationUse> naming = naming(type);
    if (isInline(type)) {
      naming.stream()
          .filter(use -> !use.text("value").isEmpty() || !use.texts("formerly").isEmpty())
          .forEach(use -> context.report().add(use, Mistake.NAMED_INLINE));
    }
    return label(
        naming,
        description().orElseGet(() -> context.description(content)),
        AnnotationUse.on(content, Secret.class).isPresent(),
        appearances.ofSection(getter, accessor, content));
  }

  private Label valueLabel(Class<? extends Annotation> naming, TypeMirror type) {
    return label(
        context.annotation(getter, naming).stream().toList(),
        description().orElse(""),
        holdsSecret(type, new HashSet<>()),
        appearances.ofValue(getter, accessor, type));
  }

  /** Returns true if a value is, or contains, an instance of a secret interface. */
  private boolean holdsSecret(TypeMirror type, Set<Element> seen) {
    if (type.getKind() != TypeKind.DECLARED) {
      return false;
    }
    TypeElement element = Mirrors.element(type);
    var parts = new ArrayList<TypeMirror>(Mirrors.arguments(type));
    if (!Mirrors.isFromJdk(type) && seen.add(element)) {
      parts.add(element.getSuperclass());
      parts.addAll(element.getInterfaces());
      element.getRecordComponents().forEach(component -> parts.add(component.asType()));
    }
    return AnnotationUse.on(element, Secret.class).isPresent()
        || parts.stream().anyMatch(part -> holdsSecret(part, seen));
  }

  private Label label(
      List<AnnotationUse> naming,
      String description,
      boolean hasSecretType,
      Appearance appearance) {
    Optional<String> name =
        naming.stream().map(use -> use.text("value")).filter(text -> !text.isEmpty()).findFirst();
    return new Label(
        name.orElse(accessor.property()),
        name.isPresent(),
        naming.stream().flatMap(use -> use.texts("formerly").stream()).toList(),
        description,
        inSecretInterface || has(Secret.class) || hasSecretType,
        context.deprecation(getter.element()),
        appearance);
  }

  /** Returns the text of the nearest declaration that has one. */
  private Optional<String> description() {
    var texts = new HashMap<Element, String>();
    String inherited = "";
    for (Element method : getter.declarations()) {
      String text = context.description(method, inherited);
      texts.put(method, text);
      inherited = text.isEmpty() ? inherited : text;
    }
    return getter
        .nearest(
            method ->
                !"".equals(texts.get(method))
                    || AnnotationUse.on(method, Description.class).isPresent())
        .stream()
        .findFirst()
        .map(texts::get);
  }

  private boolean has(Class<? extends Annotation> annotation) {
    return getter.annotation(annotation).isPresent();
  }

  private static boolean isMarkedAsSection(TypeMirror type) {
    return canBeSection(type) && AnnotationUse.on(Mirrors.element(type), Section.class).isPresent();
  }

  private static boolean canBeSection(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED || Mirrors.isFromJdk(type)) {
      return false;
    }
    TypeElement element = Mirrors.element(type);
    List<? extends TypeMirror> arguments = Mirrors.arguments(type);
    return element.getKind() == ElementKind.INTERFACE
        && arguments.size() == element.getTypeParameters().size()
        && arguments.stream().noneMatch(argument -> argument.getKind() == TypeKind.WILDCARD);
  }
}
