package dev.inlay.processor;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.inlay.Converter;
import dev.inlay.convert.RecordParts;
import dev.inlay.convert.Types;
import dev.inlay.convert.ValueType;
import dev.inlay.processor.ItemType.Component;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Writes the expressions that make the runtime's types. One that needs a class of its own becomes a
 * private method of the root, so that the class is there once.
 */
final class ValueTypeWriter {
  private static final TypeName PARTS = ParameterizedTypeName.get(List.class, Object.class);

  private final GeneratedNames names;
  private final Map<ItemType, MethodSpec> helpers = new LinkedHashMap<>();

  ValueTypeWriter(GeneratedNames names) {
    this.names = names;
  }

  /** Returns the methods that the expressions written so far call. */
  Collection<MethodSpec> helpers() {
    return helpers.values();
  }

  CodeBlock of(TypeModel type) {
    CodeBlock item = of(type.item());
    if (type.hasRange()) {
      item = call("range", item, JavaText.string(type.min()), JavaText.string(type.max()));
    }
    if (type.pattern().isPresent()) {
      item = call("matching", item, JavaText.string(type.pattern().get()));
    }
    return switch (type.wrapper()) {
      case NONE -> item;
      case OPTIONAL -> call("optionalOf", item);
      case LIST -> call("listOf", item);
      case SET -> call("setOf", item);
    };
  }

  private CodeBlock of(ItemType item) {
    if (item instanceof Scalar scalar) {
      return call(scalar.factory());
    }
    TypeName type = names.spell(item.javaType());
    CodeBlock name = JavaText.string(item.simpleName());
    if (item instanceof ItemType.Converted converted) {
      return call("converted", name, CodeBlock.of("new $T()", names.spell(converted.converter())));
    }
    if (item instanceof ItemType.Parsed parsed) {
      return helper(item, () -> call("converted", name, converter(type, parsed)));
    }
    if (item instanceof ItemType.Tuple tuple) {
      List<Component> components = tuple.components();
      return helper(
          item,
          () ->
              call(
                  "ofRecord",
                  name,
                  parts(type, components),
                  listOf(components, component -> JavaText.string(component.name())),
                  listOf(components, component -> of(component.item()))));
    }
    return call("ofEnum", CodeBlock.of("$T.values()", type));
  }

  private CodeBlock helper(ItemType item, Supplier<CodeBlock> body) {
    String name = names.helper(item, JavaText.uncapitalize(item.simpleName()) + "Type");
    if (!helpers.containsKey(item)) {
      helpers.put(
          item,
          MethodSpec.methodBuilder(name)
              .addJavadoc("{@return how to read and write $L}\n", JavaText.code(item.simpleName()))
              .addModifiers(PRIVATE, STATIC)
              .returns(generic(ValueType.class, names.spell(item.javaType())))
              .addCode("return $L;\n", body.get())
              .build());
    }
    return CodeBlock.of("$N()", name);
  }

  private static CodeBlock converter(TypeName type, ItemType.Parsed parsed) {
    MethodSpec.Builder parse = override("parse", type, ClassName.get(String.class), "text");
    CodeBlock result = CodeBlock.of("return $T.$N(text)", type, parsed.factory());
    if (parsed.throwsChecked()) {
      parse
          .beginControlFlow("try")
          .addStatement(result)
          .nextControlFlow("catch ($T e)", Exception.class)
          .addStatement("throw new $T(e.getMessage(), e)", IllegalArgumentException.class)
          .endControlFlow();
    } else {
      parse.addStatement(result);
    }
    return anonymous(
        generic(Converter.class, type),
        parse,
        override("format", ClassName.get(String.class), type, "value")
            .addStatement("return value.toString()"));
  }

  private CodeBlock parts(TypeName type, List<Component> components) {
    var arguments = new ArrayList<CodeBlock>();
    var values = new ArrayList<CodeBlock>();
    for (Component component : components) {
      TypeName part = names.spell(component.declaredType());
      arguments.add(CodeBlock.of("($T) parts.get($L)", part, arguments.size()));
      values.add(CodeBlock.of("value.$N()", component.name()));
    }
    return anonymous(
        generic(RecordParts.class, type),
        override("join", type, PARTS, "parts")
            .addStatement("return new $T($L)", type, CodeBlock.join(arguments, ",$W")),
        override("split", PARTS, type, "value")
            .addStatement("return $T.asList($L)", Arrays.class, CodeBlock.join(values, ",$W")));
  }

  private static CodeBlock listOf(List<Component> components, Function<Component, CodeBlock> code) {
    return CodeBlock.of(
        "$T.of($L)", List.class, components.stream().map(code).collect(CodeBlock.joining(", ")));
  }

  private static CodeBlock anonymous(
      TypeName parent, MethodSpec.Builder first, MethodSpec.Builder second) {
    return CodeBlock.of(
        "$L",
        TypeSpec.anonymousClassBuilder("")
            .addSuperinterface(parent)
            .addMethod(first.build())
            .addMethod(second.build())
            .build());
  }

  private static MethodSpec.Builder override(
      String name, TypeName result, TypeName parameterType, String parameter) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(PUBLIC)
        .returns(result)
        .addParameter(parameterType, parameter);
  }

  private static TypeName generic(Class<?> raw, TypeName argument) {
    return ParameterizedTypeName.get(ClassName.get(raw), argument);
  }

  private static CodeBlock call(String factory, CodeBlock... arguments) {
    return CodeBlock.of(
        "$T.$L($L)", Types.class, factory, CodeBlock.join(List.of(arguments), ", "));
  }
}
