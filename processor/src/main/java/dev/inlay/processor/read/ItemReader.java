package dev.inlay.processor.read;

import static dev.inlay.processor.model.JavaSpelling.brief;

import com.palantir.javapoet.TypeName;
import dev.inlay.Converter;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.ShownAs;
import dev.inlay.processor.model.BuiltInType;
import dev.inlay.processor.model.ItemType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds how a single value becomes text and back. It returns nothing after reporting why. */
final class ItemReader {
  /** The names of the static methods that read a value, the preferred one first. */
  private static final List<String> FACTORIES = List.of("parse", "valueOf", "of", "fromString");

  private final ReaderContext context;
  private final Element getter;

  ItemReader(ReaderContext context, Element getter) {
    this.context = context;
    this.getter = getter;
  }

  Optional<ItemType> read(TypeMirror type) {
    Optional<ItemType> single = single(type);
    if (single.isPresent()) {
      return single;
    }
    if (isKind(type, ElementKind.RECORD)
        && !Mirrors.element(type).getRecordComponents().isEmpty()) {
      return tuple((DeclaredType) type);
    }
    context.requireSupertypes(type, getter);
    factory(type)
        .ifPresentOrElse(
            factory -> fail(Mistake.NO_TO_STRING, brief(type), factory.getSimpleName() + "(...)"),
            () -> fail(Mistake.UNSUPPORTED_TYPE, brief(type), otherWayOut(type)));
    return Optional.empty();
  }

  /** Returns true if a type is a value that needs neither a converter nor splitting. */
  boolean isSingle(TypeMirror type) {
    return single(type).isPresent();
  }

  /** Returns the type if it is an enum that has constants. */
  Optional<ItemType.Choice> choice(TypeMirror type) {
    return isKind(type, ElementKind.ENUM)
        ? single(type).map(ItemType.Choice.class::cast)
        : Optional.empty();
  }

  private Optional<ItemType> single(TypeMirror type) {
    TypeName name = nameOf(type);
    Optional<BuiltInType> scalar = BuiltInType.of(name);
    if (scalar.isPresent()) {
      return Optional.of(scalar.get());
    }
    if (isKind(type, ElementKind.ENUM)) {
      List<String> constants =
          context.notes().members(Mirrors.element(type)).stream()
              .map(constant -> constant.getSimpleName().toString())
              .toList();
      context.names().requireCallable(Mirrors.element(type), getter);
      return constants.isEmpty()
          ? Optional.empty()
          : Optional.of(
              new ItemType.Choice(
                  name,
                  constants,
                  isDeclaredOrder(Mirrors.element(type), constants),
                  labels(type),
                  ItemType.ConstantForm.WORD));
    }
    return factory(type)
        .filter(factory -> canPrintItself(Mirrors.element(type)))
        .map(
            factory -> {
              context.names().noteUse(factory);
              context.names().requireCallable(Mirrors.element(type), getter);
              return new ItemType.Parsed(
                  name, factory.getSimpleName().toString(), context.throwsChecked(factory));
            });
  }

  /** Returns the labels of an enum's constants, and none for any other type. */
  List<ItemType.ConstantLabel> labels(TypeMirror type) {
    if (!isKind(type, ElementKind.ENUM)) {
      return List.of();
    }
    var labels = new ArrayList<ItemType.ConstantLabel>();
    for (Element constant : context.notes().members(Mirrors.element(type))) {
      String label =
          context.annotation(constant, ShownAs.class).map(use -> use.text("label")).orElse("");
      if (!label.isEmpty()) {
        context.names().noteUse(constant);
        labels.add(new ItemType.ConstantLabel(constant.getSimpleName().toString(), label));
      }
    }
    return labels;
  }

  /** The Eclipse compiler sorts the constants of an enum that comes from a class file. */
  private boolean isDeclaredOrder(TypeElement type, List<String> constants) {
    return context.notes().isCompiled(type)
        || context.notes().hasNotedOrder(type)
        || !context.elements().getClass().getName().startsWith("org.eclipse.")
        || !constants.equals(constants.stream().sorted().toList());
  }

  private Optional<ItemType> tuple(DeclaredType type) {
    TypeElement element = Mirrors.element(type);
    var components = new ArrayList<ItemType.Component>();
    for (RecordComponentElement component : element.getRecordComponents()) {
      // Neither asMemberOf nor getAccessor is reliable for a component in Eclipse.
      TypeMirror declared = component.asType();
      TypeMirror part =
          declared.getKind() == TypeKind.TYPEVAR ? argumentFor(declared, type) : declared;
      String name = component.getSimpleName().toString();
      single(part)
          .ifPresentOrElse(
              item -> components.add(new ItemType.Component(name, nameOf(part), item)),
              () -> fail(Mistake.UNSUPPORTED_COMPONENT, name, brief(type), brief(part)));
    }
    element.getEnclosedElements().forEach(context.names()::noteUse);
    return components.size() == element.getRecordComponents().size()
        ? Optional.of(new ItemType.Tuple(nameOf(type), components))
        : Optional.empty();
  }

  private static TypeMirror argumentFor(TypeMirror variable, DeclaredType type) {
    int index =
        Mirrors.element(type).getTypeParameters().stream()
            .map(parameter -> parameter.getSimpleName().toString())
            .toList()
            .indexOf(brief(variable));
    return type.getTypeArguments().isEmpty() ? variable : type.getTypeArguments().get(index);
  }

  private Optional<ExecutableElement> factory(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED
        || isKind(type, ElementKind.ENUM)
        || !Mirrors.element(type).getTypeParameters().isEmpty()) {
      return Optional.empty();
    }
    return ElementFilter.methodsIn(Mirrors.element(type).getEnclosedElements()).stream()
        .filter(method -> isFactory(method, type))
        .min(
            Comparator.comparing(
                    (ExecutableElement method) ->
                        FACTORIES.indexOf(method.getSimpleName().toString()))
                // The overload that Java picks for a String.
                .thenComparing(method -> !takes(method, String.class)));
  }

  private boolean isFactory(ExecutableElement method, TypeMirror type) {
    return FACTORIES.contains(method.getSimpleName().toString())
        && method.getModifiers().contains(Modifier.STATIC)
        && context.names().canSee(method)
        && (takes(method, String.class) || takes(method, CharSequence.class))
        && context.types().isAssignable(method.getReturnType(), type)
        && method.getThrownTypes().stream()
            .allMatch(
                thrown -> context.isA(thrown, Exception.class) || context.isA(thrown, Error.class));
  }

  private static boolean takes(ExecutableElement method, Class<?> parameter) {
    return method.getParameters().size() == 1
        && Mirrors.is(method.getParameters().get(0).asType(), parameter);
  }

  /** Returns true if {@code toString} may be the inverse of a factory. */
  private boolean canPrintItself(TypeElement type) {
    if (type.getKind() == ElementKind.INTERFACE
        || type.getModifiers().contains(Modifier.ABSTRACT)) {
      return true;
    }
    // The toString that a compiler gives to a record is final, and one written by hand is not.
    boolean isRecord = type.getKind() == ElementKind.RECORD;
    return ElementFilter.methodsIn(context.elements().getAllMembers(type)).stream()
        .filter(method -> method.getSimpleName().contentEquals("toString"))
        .filter(method -> method.getParameters().isEmpty())
        .filter(method -> !Mirrors.is(InterfaceMethod.declarer(method).asType(), Object.class))
        .filter(method -> !method.getModifiers().contains(Modifier.ABSTRACT))
        .anyMatch(method -> !(isRecord && method.getModifiers().contains(Modifier.FINAL)));
  }

  /** Returns what a class named by {@code @Convert} converts, if it is a converter at all. */
  Optional<TypeMirror> convertedBy(TypeMirror converter) {
    if (converter.getKind() != TypeKind.DECLARED) {
      return Optional.empty();
    }
    return context
        .asSupertype(Mirrors.element(converter).asType(), Converter.class)
        .flatMap(found -> ((DeclaredType) found).getTypeArguments().stream().findFirst());
  }

  /** Returns the reason why generated code cannot construct a converter, if there is one. */
  Optional<String> whyNotConstructible(TypeElement converter) {
    if (converter.getKind() == ElementKind.ENUM
        || converter.getModifiers().contains(Modifier.ABSTRACT)) {
      return Optional.of("it must be a concrete class");
    }
    if (!converter.getTypeParameters().isEmpty()) {
      return Optional.of("it has type parameters; name a subclass that fixes them");
    }
    if (converter.getNestingKind() == NestingKind.MEMBER
        && !converter.getModifiers().contains(Modifier.STATIC)) {
      return Optional.of("it is an inner class; make it static");
    }
    Optional<ExecutableElement> constructor =
        ElementFilter.constructorsIn(converter.getEnclosedElements()).stream()
            .filter(each -> each.getParameters().isEmpty() && context.names().canSee(each))
            .findFirst();
    if (constructor.isEmpty()) {
      return Optional.of("it needs an accessible constructor without parameters");
    }
    context.names().noteUse(constructor.get());
    return context.throwsChecked(constructor.get())
        ? Optional.of("its constructor must not throw a checked exception")
        : Optional.empty();
  }

  private static String otherWayOut(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return "use a List, or";
    }
    if (Mirrors.is(type, Map.class)) {
      return "make it a @Section of its own, or";
    }
    if (type.getKind() != TypeKind.DECLARED) {
      return "use a plain type, or";
    }
    if (Mirrors.isFromJdk(type) || isKind(type, ElementKind.ENUM)) {
      return "use a supported type, or";
    }
    if (AnnotationUse.on(Mirrors.element(type), Section.class).isPresent()) {
      return "as a section it is returned alone, or in an Optional, a List or a Map; for a value,";
    }
    return isKind(type, ElementKind.INTERFACE)
        ? "add @Section if it holds settings, or"
        : "give it a static parse(String) and toString(), or";
  }

  private static boolean isKind(TypeMirror type, ElementKind kind) {
    return type.getKind() == TypeKind.DECLARED && Mirrors.element(type).getKind() == kind;
  }

  private TypeName nameOf(TypeMirror type) {
    return context.names().of(type, getter);
  }

  private void fail(Mistake mistake, Object... details) {
    context.report().add(getter, mistake, details);
  }
}
