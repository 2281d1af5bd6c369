package dev.inlay.processor.java;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.inlay.processor.model.ConfigModel;
import dev.inlay.processor.model.MemberModel;
import dev.inlay.processor.model.SectionClassNames;
import dev.inlay.processor.model.ShapeModel;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Chooses the names in one generated file, clear of the user's own. */
final class GeneratedNames {
  /** Beyond this many members, a class file might have no room for the names of their indexes. */
  private static final int MOST_NAMED_INDEXES = 1_000;

  private final ClassName root;
  private final TypeName rootInterface;
  private final SectionClassNames sections;
  private final Set<String> hiddenTypeNames;
  private final Set<String> methodNames;

  /** What a private field or class must not be called, or it would stand in a type's way. */
  private final Set<String> typeNames = new HashSet<>();

  private final Set<String> sectionNames = new HashSet<>();
  private final Set<ClassName> mentionedTypes;
  private final Map<Object, String> helpers = new HashMap<>();
  private final Map<TypeName, List<String>> indexes = new HashMap<>();
  private boolean hasCastReceiver;

  GeneratedNames(ConfigModel config) {
    root = config.generatedName();
    rootInterface = config.root().type();
    sections = new SectionClassNames(config);
    hiddenTypeNames = config.surroundings().hiddenTypeNames();
    methodNames = new HashSet<>(config.surroundings().methodNames());
    typeNames.addAll(hiddenTypeNames);
    mentionedTypes = config.surroundings().mentionedTypes();
    for (ClassName type : mentionedTypes) {
      typeNames.addAll(type.simpleNames());
      typeNames.add(type.canonicalName().split("\\.", 2)[0]);
    }
    config.sections().stream().map(sections::of).forEach(sectionNames::add);
    typeNames.addAll(sectionNames);
    config.shapes().forEach(shape -> indexes.put(shape.type(), nameIndexes(shape)));
  }

  private List<String> nameIndexes(ShapeModel shape) {
    if (shape.members().size() > MOST_NAMED_INDEXES) {
      return List.of();
    }
    var taken = new HashSet<String>();
    return shape.members().stream()
        .map(member -> constant(member.accessor().property(), "_INDEX", taken))
        .toList();
  }

  /** Gives {@code FONT_SIZE} for {@code fontSize}, with the suffix if a type has that name. */
  String constant(String words, String suffix, Set<String> taken) {
    String name = words.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})| ", "_").toUpperCase(Locale.ROOT);
    return firstFree(
        typeNames.contains(name) ? name + suffix : name,
        candidate -> !typeNames.contains(candidate) && taken.add(candidate));
  }

  private static String firstFree(String wanted, Predicate<String> take) {
    String name = wanted;
    for (int number = 2; !take.test(name); number++) {
      name = wanted + number;
    }
    return name;
  }

  /** Returns the constants that name the indexes of an interface's members. */
  List<String> indexNames(ShapeModel shape) {
    return Objects.requireNonNull(indexes.get(shape.type()));
  }

  /** Returns the index of a member, in a form that tells a reader whose it is. */
  CodeBlock index(ShapeModel shape, int index) {
    List<String> constants = indexNames(shape);
    return constants.isEmpty()
        ? CodeBlock.of("/* $L */ $L", shape.members().get(index).accessor().property(), index)
        : CodeBlock.of("$N", constants.get(index));
  }

  /** Returns a private class, whose file differs from those of the sections in more than case. */
  ClassName helperClass(String wanted) {
    return root.nestedClass(
        firstFree(wanted, name -> typeNames.stream().noneMatch(name::equalsIgnoreCase)));
  }

  String simpleNameOf(ShapeModel section) {
    return sections.of(section);
  }

  /**
   * Returns an interface's class as the file must spell it. Within a class that inherits a member
   * of the same name, the simple name means that member.
   */
  ClassName classOf(ShapeModel shape) {
    if (shape.type().equals(rootInterface)) {
      return root;
    }
    String name = sections.of(shape);
    return hiddenTypeNames.contains(name)
        ? ClassName.get("", root.simpleName() + "." + name)
        : root.nestedClass(name);
  }

  /** Returns the field that holds a member. The suffix keeps it from obscuring a package. */
  static String fieldOf(MemberModel member) {
    return member.accessor().getter()
        + (member instanceof MemberModel.Section ? "Section" : "Value");
  }

  /** Returns the name of a private method, which is the same for each call with that purpose. */
  String helper(Object purpose, String wanted) {
    return helpers.computeIfAbsent(purpose, unused -> firstFree(wanted, methodNames::add));
  }

  String helper(String wanted) {
    return helper(wanted, wanted);
  }

  CodeBlock receiver(Class<?> type) {
    return receiver(ClassName.get(type));
  }

  /**
   * Returns what stands before the dot in a call of a static method. A class whose simple name is
   * in other use must be qualified, and in an expression a constant named {@code dev} would be
   * taken for the package. In a cast it cannot be.
   */
  CodeBlock receiver(TypeName type) {
    if (type instanceof ClassName named
        && hiddenTypeNames.contains(named.packageName().split("\\.", 2)[0])
        && isContested(named.topLevelClassName())) {
      hasCastReceiver = true;
      return CodeBlock.of("(($T) null)", spell(type));
    }
    return CodeBlock.of("$T", spell(type));
  }

  private boolean isContested(ClassName type) {
    String name = type.simpleName();
    return hiddenTypeNames.contains(name)
        || sectionNames.contains(name)
        || mentionedTypes.stream()
            .anyMatch(other -> other.simpleName().equals(name) && !other.equals(type));
  }

  /** Returns true if a receiver written so far is an expression, of which compilers warn. */
  boolean hasCastReceiver() {
    return hasCastReceiver;
  }

  /**
   * Returns a type of the user's as the file must spell it. JavaPoet never qualifies a class of the
   * same package, even if an inherited nested type hides it.
   */
  TypeName spell(TypeName type) {
    if (type instanceof ClassName named) {
      List<String> names = named.simpleNames();
      boolean isHidden =
          !root.packageName().isEmpty()
              && named.packageName().equals(root.packageName())
              && hiddenTypeNames.contains(names.get(0));
      return isHidden ? ClassName.get("", named.canonicalName()) : named;
    }
    if (type instanceof ParameterizedTypeName generic) {
      return ParameterizedTypeName.get(
          (ClassName) spell(generic.rawType()),
          generic.typeArguments().stream().map(this::spell).toArray(TypeName[]::new));
    }
    if (type instanceof WildcardTypeName wildcard) {
      return wildcard.lowerBounds().isEmpty()
          ? WildcardTypeName.subtypeOf(spell(wildcard.upperBounds().get(0)))
          : WildcardTypeName.supertypeOf(spell(wildcard.lowerBounds().get(0)));
    }
    return type instanceof ArrayTypeName array
        ? ArrayTypeName.of(spell(array.componentType()))
        : type;
  }
}
