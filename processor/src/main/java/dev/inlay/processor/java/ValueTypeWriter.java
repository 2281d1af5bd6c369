package dev.inlay.processor.java;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.inlay.convert.Types;
import dev.inlay.convert.ValueType;
import dev.inlay.processor.model.BuiltInType;
import dev.inlay.processor.model.ItemType;
import dev.inlay.processor.model.ItemType.Component;
import dev.inlay.processor.model.JavaSpelling;
import dev.inlay.processor.model.TypeModel;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes the expressions that make the runtime's types. */
final class ValueTypeWriter {
  private final GeneratedNames names;
  private final CallbackWriter callbacks;
  private final Map<ItemType, MethodSpec> methods = new LinkedHashMap<>();

  ValueTypeWriter(GeneratedNames names, CallbackWriter callbacks) {
    this.names = names;
    this.callbacks = callbacks;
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
      case OPTIONAL, NULLABLE -> call("optionalOf", item);
      case LIST -> inForm(call("listOf", item), type.listForm());
      case SET -> inForm(call("setOf", item), type.listForm());
    };
  }

  private CodeBlock inForm(CodeBlock collection, TypeModel.ListForm form) {
    CodeBlock type =
        form.separator().isEmpty()
            ? collection
            : call("separatedBy", collection, JavaText.string(form.separator()));
    return form.repeatsKeys() ? call("repeatedKeys", type) : type;
  }

  private CodeBlock of(ItemType item) {
    if (item instanceof BuiltInType scalar) {
      return CodeBlock.of("$L.$L()", names.receiver(scalar.factoryClass()), scalar.factory());
    }
    if (item instanceof ItemType.InUnit duration) {
      return call(
          "durationIn",
          CodeBlock.of("$L.$L", names.receiver(ChronoUnit.class), duration.unit().name()));
    }
    if (item instanceof ItemType.InRadix whole) {
      return call("inRadix", of(whole.number()), CodeBlock.of("$L", whole.radix()));
    }
    CodeBlock name = JavaText.string(item.simpleName());
    if (item instanceof ItemType.Converted converted) {
      CodeBlock type =
          call(
              "converted",
              classOf(item),
              name,
              CodeBlock.of("new $T()", names.spell(converted.converter())));
      return converted.takesBlank() ? call("takingBlank", type) : type;
    }
    if (item instanceof ItemType.Parsed parsed) {
      return call("converted", classOf(item), name, callbacks.converterOf(parsed));
    }
    if (item instanceof ItemType.Tuple tuple) {
      return CodeBlock.of("$N()", methodFor(tuple));
    }
    CodeBlock words = call("ofEnum", constantsOf(item));
    return switch (((ItemType.Choice) item).form()) {
      case WORD -> words;
      case NAME -> call("byName", words);
      case ORDINAL -> call("byOrdinal", words);
    };
  }

  /** Returns the argument of {@code Member.keyedBy}. */
  CodeBlock ofKeys(ItemType.Choice keys) {
    return keys.form() == ItemType.ConstantForm.WORD ? constantsOf(keys) : of(keys);
  }

  /** A record may have many components and be used many times, so it gets a method of the root. */
  private MethodSpec methodFor(ItemType.Tuple tuple) {
    return methods.computeIfAbsent(
        tuple,
        unused ->
            MethodSpec.methodBuilder(
                    names.helper(tuple, JavaSpelling.uncapitalize(tuple.simpleName()) + "Type"))
                .addModifiers(PRIVATE, STATIC)
                .returns(
                    ParameterizedTypeName.get(
                        ClassName.get(ValueType.class), names.spell(tuple.javaType())))
                .addStatement(
                    "return $L.ofRecord($L, $L,\n$L,\n$L,\n$L)",
                    names.receiver(Types.class),
                    classOf(tuple),
                    JavaText.string(tuple.simpleName()),
                    callbacks.partsOf(tuple),
                    listOf(tuple.components(), component -> JavaText.string(component.name())),
                    listOf(tuple.components(), component -> of(component.item())))
                .build());
  }

  /** Returns the methods that the expressions written so far call. */
  Collection<MethodSpec> methods() {
    return methods.values();
  }

  private CodeBlock classOf(ItemType item) {
    return CodeBlock.of("$T.class", erasure(names.spell(item.javaType())));
  }

  private static TypeName erasure(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(erasure(array.componentType()));
    }
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
  }

  private CodeBlock constantsOf(ItemType choice) {
    return CodeBlock.of("$L.values()", names.receiver(choice.javaType()));
  }

  private CodeBlock listOf(List<Component> components, Function<Component, CodeBlock> code) {
    return CodeBlock.of(
        "$L.asList($L)",
        names.receiver(Arrays.class),
        components.stream().map(code).collect(CodeBlock.joining(", ")));
  }

  private CodeBlock call(String factory, CodeBlock... arguments) {
    return CodeBlock.of(
        "$L.$L($L)",
        names.receiver(Types.class),
        factory,
        CodeBlock.join(List.of(arguments), ", "));
  }
}
