package dev.inlay.processor;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.inlay.binding.Member;
import dev.inlay.binding.Scope;
import dev.inlay.binding.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes the methods that describe one interface's members to the runtime. */
final class ShapeWriter {
  /** Keeps each method far below the 64 KB of bytecode that it may have. */
  private static final int MEMBERS_PER_METHOD = 200;

  private final ShapeModel shape;
  private final GeneratedNames names;
  private final ValueTypeWriter valueTypes;

  ShapeWriter(ShapeModel shape, GeneratedNames names, ValueTypeWriter valueTypes) {
    this.shape = shape;
    this.names = names;
    this.valueTypes = valueTypes;
  }

  List<MethodSpec> methods() {
    List<MemberModel> members = shape.members();
    var methods = new ArrayList<MethodSpec>();
    MethodSpec.Builder whole =
        MethodSpec.methodBuilder(names.helper("shape"))
            .addJavadoc("{@return the members, in the order of the indexes above}\n")
            .addModifiers(PRIVATE, STATIC)
            .returns(Shape.class)
            .addStatement("$1T shape = new $1T()", Shape.class);
    if (members.size() <= MEMBERS_PER_METHOD) {
      whole.addCode(additions(members));
    } else {
      for (int from = 0; from < members.size(); from += MEMBERS_PER_METHOD) {
        int to = Math.min(members.size(), from + MEMBERS_PER_METHOD);
        MethodSpec part =
            MethodSpec.methodBuilder(names.helper("addMembersFrom" + from))
                .addJavadoc("Adds members $L to $L.\n\n", from, to - 1)
                .addJavadoc("@param shape has the members before them\n")
                .addModifiers(PRIVATE, STATIC)
                .addParameter(Shape.class, "shape")
                .addCode(additions(members.subList(from, to)))
                .build();
        whole.addStatement("$N(shape)", part);
        methods.add(part);
      }
    }
    methods.add(0, whole.addStatement("return shape").build());
    return methods;
  }

  private CodeBlock additions(List<MemberModel> members) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (MemberModel member : members) {
      code.add("shape.add($L$>$>$L);\n$<$<", creation(member), options(member));
    }
    return code.build();
  }

  private CodeBlock creation(MemberModel member) {
    CodeBlock name = JavaText.string(member.label().name());
    if (member instanceof MemberModel.Setting setting) {
      return CodeBlock.of("$T.setting($L, $L)", Member.class, name, valueTypes.of(setting.type()));
    }
    if (member instanceof MemberModel.FreeKeys map) {
      return CodeBlock.of("$T.map($L, $L)", Member.class, name, valueTypes.of(map.type()));
    }
    ClassName nested = names.classOf(((MemberModel.Nested) member).shape());
    CodeBlock members = CodeBlock.of("$T.$N()", nested, names.helper("shape"));
    return member instanceof MemberModel.Section
        ? CodeBlock.of("$T.section($L, $L)", Member.class, name, members)
        : CodeBlock.of(
            "$T.repeated($L, $L, $L)", Member.class, name, members, constructorOf(nested));
  }

  /** A constructor reference would do, but the first one costs a cold JVM tens of milliseconds. */
  private static TypeSpec constructorOf(ClassName entry) {
    return TypeSpec.anonymousClassBuilder("")
        .addSuperinterface(
            ParameterizedTypeName.get(
                ClassName.get(Function.class), ClassName.get(Scope.class), entry))
        .addMethod(
            MethodSpec.methodBuilder("apply")
                .addAnnotation(Override.class)
                .addModifiers(PUBLIC)
                .returns(entry)
                .addParameter(Scope.class, "scope")
                .addStatement("return new $T(scope)", entry)
                .build())
        .build();
  }

  private static CodeBlock options(MemberModel member) {
    MemberModel.Label label = member.label();
    CodeBlock.Builder code = CodeBlock.builder();
    if (member instanceof MemberModel.Setting setting) {
      setting.defaultText().ifPresent(text -> code.add("\n.byDefault($L)", JavaText.string(text)));
    }
    if (!label.formerNames().isEmpty()) {
      code.add(
          "\n.formerly($L)",
          label.formerNames().stream().map(JavaText::string).collect(CodeBlock.joining(", ")));
    }
    if (label.isSecret()) {
      code.add("\n.secret()");
    }
    if (!label.description().isEmpty()) {
      code.add("\n.describedAs($L)", JavaText.string(label.description()));
    }
    return code.build();
  }
}
