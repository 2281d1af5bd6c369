package dev.inlay.processor.java;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.inlay.binding.Member;
import dev.inlay.processor.model.Appearance;
import dev.inlay.processor.model.ItemType;
import dev.inlay.processor.model.MemberModel;
import dev.inlay.processor.model.ShapeModel;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the calls that pass on what {@code @ShownAs} says. */
final class AppearanceWriter {
  private final GeneratedNames names;
  private final Map<TypeName, MethodSpec> methods = new LinkedHashMap<>();

  AppearanceWriter(GeneratedNames names) {
    this.names = names;
  }

  /** Returns the call to append to the expression that makes a member, or nothing. */
  static CodeBlock option(ShapeModel shape, MemberModel member) {
    Appearance appearance = member.label().appearance();
    if (appearance.equals(Appearance.PLAIN)) {
      return CodeBlock.of("");
    }
    return CodeBlock.of(
        "\n.shownAs($L, $L, $L, $L, $L)",
        JavaText.string(appearance.label()),
        JavaText.string(appearance.page()),
        JavaText.string(shape.switchOf(member).map(found -> found.label().name()).orElse("")),
        appearance.isHidden(),
        appearance.needsRestart());
  }

  /** Wraps the expression that makes a member, so that the constants of its enums get labels. */
  CodeBlock withLabels(MemberModel member, CodeBlock expression) {
    CodeBlock wrapped = expression;
    for (ItemType type : member.itemTypes()) {
      if (!type.labels().isEmpty()) {
        MethodSpec method = methods.computeIfAbsent(type.javaType(), unused -> methodFor(type));
        wrapped = CodeBlock.of("$N($L)", method, wrapped);
      }
    }
    return wrapped;
  }

  /** An enum may have many constants and be used many times, so it gets a method of the root. */
  private MethodSpec methodFor(ItemType type) {
    String name =
        names.helper(List.of("labels", type.javaType()), "with" + type.simpleName() + "Labels");
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(PRIVATE, STATIC)
            .addParameter(Member.class, "member")
            .returns(Member.class);
    for (ItemType.ConstantLabel each : type.labels()) {
      method.addStatement(
          "member.labelled($L.$L, $L)",
          names.receiver(type.javaType()),
          each.constant(),
          JavaText.string(each.label()));
    }
    return method.addStatement("return member").build();
  }

  /** Returns the methods that the expressions written so far call. */
  Collection<MethodSpec> methods() {
    return methods.values();
  }
}
