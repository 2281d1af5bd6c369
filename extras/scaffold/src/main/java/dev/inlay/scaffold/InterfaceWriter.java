package dev.inlay.scaffold;

import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.DEFAULT;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Key;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import dev.inlay.scaffold.Member.Count;
import dev.inlay.scaffold.TypeGuess.Storage;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Names the members, and prints them as one interface with a nested one for each section. */
final class InterfaceWriter {
  /** A longer name of several parts is called after its last. */
  private static final int MOST_WORDS = 3;

  /** More bytes than this are data that nobody reads, and stay in Base64. */
  private static final int MOST_SPELLED_BYTES = 8;

  private static final Pattern SHORT_JAVADOC =
      Pattern.compile("(?m)^( *)/\\*\\*\\n *\\* (.{1,88})\\n *\\*/$");
  private static final Pattern TALL_ANNOTATION =
      Pattern.compile("(?m)^( *@\\w+\\()\\n *(.*)\\n *\\)$");

  private final SampleFile file;
  private final boolean hasReferences;
  private final ClassName root;
  private final Javadoc javadoc;
  private final JavaNames typeNames = new JavaNames();
  private final List<TypeSpec.Builder> nested = new ArrayList<>();

  InterfaceWriter(SampleFile file, boolean hasReferences, String packageName, String name) {
    this.file = file;
    this.hasReferences = hasReferences;
    root = ClassName.get(packageName, name);
    typeNames.reserveType(name);
    typeNames.reserveType("Inlay" + name);
    javadoc = new Javadoc(file);
  }

  String write(List<Member> members) {
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(root)
            .addJavadoc("$L\n", introduction())
            .addAnnotation(Configuration.class)
            .addModifiers(PUBLIC);
    addGetters(type, members, "");
    nested.forEach(section -> type.addType(section.build()));
    String source =
        JavaFile.builder(root.packageName(), type.build())
            .skipJavaLangImports(true)
            .build()
            .toString();
    // JavaPoet gives three lines to what people write on one.
    source = TALL_ANNOTATION.matcher(source).replaceAll("$1$2)");
    return SHORT_JAVADOC.matcher(source).replaceAll("$1/** $2 */");
  }

  private String introduction() {
    var paragraphs =
        new ArrayList<>(List.of("The settings in " + JavaText.code(file.name()) + "."));
    String comment = javadoc.of(file.root().comment, "");
    if (!comment.isEmpty() && !comment.matches("(?is).*(copyright|licen[cs]e).*")) {
      paragraphs.add(comment);
    }
    if (hasReferences || !file.store().equals(SampleFile.STANDARD_STORE)) {
      String options = hasReferences ? ".references()" : "";
      paragraphs.add(
          "Open the file with\n"
              + JavaText.code("Layers.builder().user(" + file.store() + ")" + options + ".build()")
              + ".");
    }
    return String.join("\n\n<p>", paragraphs);
  }

  private void addGetters(TypeSpec.Builder type, List<Member> members, String typeName) {
    var names = new JavaNames();
    for (Member member : members) {
      MethodSpec.Builder getter;
      if (member instanceof Member.Setting setting) {
        getter = setting(setting, names);
      } else if (member instanceof Member.NumberedKeys list) {
        getter = numberedKeys(list, names);
      } else if (member instanceof Member.FreeKeys map) {
        getter = freeKeys(map, names);
      } else {
        getter = nested((Member.Nested) member, names, typeName);
      }
      String text = javadoc.of(member.comment(), member.name());
      if (!text.isEmpty()) {
        getter.addJavadoc("$L\n", text);
      }
      boolean hasBody = !getter.build().code().isEmpty();
      type.addMethod(getter.addModifiers(PUBLIC, hasBody ? DEFAULT : ABSTRACT).build());
    }
  }

  private static MethodSpec.Builder setting(Member.Setting setting, JavaNames names) {
    String name = names.getter(JavaNames.words(setting.name()), "value");
    MethodSpec.Builder getter = MethodSpec.methodBuilder(name);
    Optional<String> bytes = spelledBytes(setting);
    if (bytes.isPresent() || !JavaNames.implies(name, setting.name())) {
      getter.addAnnotation(annotation(Key.class, setting.name()));
    }
    if (bytes.isPresent()) {
      getter.addStatement("return new byte[] {$L}", bytes.get());
    } else {
      setting
          .defaultText()
          .ifPresent(text -> getter.addAnnotation(annotation(Default.class, text)));
    }
    TypeName type = annotate(getter, setting.type(), setting.isSecret());
    boolean isOptional =
        setting.mayBeAbsent()
            && setting.defaultText().isEmpty()
            && setting.type().storage() == Storage.SINGLE;
    if (isOptional) {
      return getter.returns(generic(Optional.class, type));
    }
    return getter.returns(type.isBoxedPrimitive() ? type.unbox() : type);
  }

  /**
   * Returns a short binary default as Java, since {@code 0x01} can be read and {@code AQ==} cannot.
   * The type stays {@code byte[]}, as any other would be written back as another kind of value.
   */
  private static Optional<String> spelledBytes(Member.Setting setting) {
    if (!setting.type().equals(new TypeGuess(TypeGuess.Scalar.BYTES, Storage.SINGLE))) {
      return Optional.empty();
    }
    return setting
        .defaultText()
        .map(Base64.getDecoder()::decode)
        .filter(bytes -> bytes.length <= MOST_SPELLED_BYTES)
        .map(
            bytes ->
                IntStream.range(0, bytes.length)
                    .mapToObj(i -> (bytes[i] < 0 ? "(byte) " : "") + "0x%02x".formatted(bytes[i]))
                    .collect(joining(", ")));
  }

  private static MethodSpec.Builder numberedKeys(Member.NumberedKeys list, JavaNames names) {
    String name = names.getter(JavaNames.plural(JavaNames.words(list.name())), "values");
    MethodSpec.Builder getter = MethodSpec.methodBuilder(name);
    if (!JavaNames.implies(name, list.name())) {
      getter.addAnnotation(annotation(Key.class, list.name()));
    }
    TypeName item = annotate(getter, numbered(list.numbered()), list.item(), list.isSecret());
    return getter.returns(generic(List.class, item));
  }

  private static AnnotationSpec.Builder numbered(String firstEnding) {
    return AnnotationSpec.builder(StoredAs.class).addMember("numbered", "$S", firstEnding);
  }

  private static MethodSpec.Builder freeKeys(Member.FreeKeys map, JavaNames names) {
    MethodSpec.Builder getter = section(map.name(), names.getter(words(map.name()), "section"));
    TypeName values = annotate(getter, map.type(), map.isSecret());
    return getter.returns(generic(Map.class, ClassName.get(String.class), values));
  }

  private MethodSpec.Builder nested(Member.Nested section, JavaNames names, String outer) {
    List<String> words = words(section.name());
    boolean isOne = section.count() == Count.ONE;
    List<String> plural = JavaNames.plural(words);
    String name = isOne ? names.getter(words, "section") : names.getter(plural, "sections");
    List<String> typeWords = isOne ? words : JavaNames.singular(words);
    if (section.name().equals(Member.Nested.NAMELESS) && section.count() == Count.INLINE_MAP) {
      typeWords = JavaNames.words(outer + " " + section.name());
    }
    ClassName type = root.nestedClass(typeNames.type(typeWords, outer));
    TypeSpec.Builder declaration = TypeSpec.interfaceBuilder(type).addModifiers(PUBLIC, STATIC);
    nested.add(declaration);
    addGetters(declaration, section.members(), type.simpleName());

    TypeName map = generic(Map.class, ClassName.get(String.class), type);
    return switch (section.count()) {
      case ONE -> section(section.name(), name).returns(type);
      case LIST ->
          section(section.name(), name)
              .addAnnotations(
                  section.numbered().map(first -> numbered(first).build()).stream().toList())
              .returns(generic(List.class, type));
      case MAP -> section(section.name(), name).returns(map);
      case INLINE_MAP ->
          MethodSpec.methodBuilder(name)
              .addAnnotation(
                  AnnotationSpec.builder(Section.class).addMember("inline", "true").build())
              .returns(map);
    };
  }

  private static List<String> words(String section) {
    List<String> all = JavaNames.words(section);
    List<String> last = JavaNames.words(section.substring(section.lastIndexOf('.') + 1));
    return all.size() > MOST_WORDS && !last.isEmpty() ? last : all;
  }

  private static MethodSpec.Builder section(String storedName, String getter) {
    return MethodSpec.methodBuilder(getter)
        .addAnnotation(
            JavaNames.implies(getter, storedName)
                ? AnnotationSpec.builder(Section.class).build()
                : annotation(Section.class, storedName));
  }

  /** Adds what a type needs said about it, and returns it boxed. */
  private static TypeName annotate(MethodSpec.Builder getter, TypeGuess type, boolean isSecret) {
    return annotate(getter, AnnotationSpec.builder(StoredAs.class), type, isSecret);
  }

  private static TypeName annotate(
      MethodSpec.Builder getter, AnnotationSpec.Builder form, TypeGuess type, boolean isSecret) {
    switch (type.storage()) {
      case REPEATED_KEYS -> form.addMember("repeatedKeys", "true");
      case LINES -> form.addMember("separator", "$S", "\n");
      case SEMICOLONS -> form.addMember("separator", "$S", ";");
      case SINGLE, LIST -> {}
    }
    if (type.item() == TypeGuess.Scalar.OCTAL) {
      form.addMember("radix", "8");
    }
    if (!form.build().members().isEmpty()) {
      getter.addAnnotation(form.build());
    }
    if (isSecret) {
      getter.addAnnotation(Secret.class);
    }
    TypeName item = TypeName.get(type.itemClass());
    return type.storage() == Storage.SINGLE ? item : generic(List.class, item);
  }

  private static AnnotationSpec annotation(Class<?> type, String value) {
    return AnnotationSpec.builder(type).addMember("value", "$L", JavaText.string(value)).build();
  }

  private static TypeName generic(Class<?> raw, TypeName... arguments) {
    return ParameterizedTypeName.get(ClassName.get(raw), arguments);
  }
}
