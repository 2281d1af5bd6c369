package dev.inlay.processor.java;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.inlay.binding.Member;
import dev.inlay.binding.Shape;
import dev.inlay.processor.model.JavaSpelling;
import dev.inlay.processor.model.MemberModel;
import dev.inlay.processor.model.ShapeModel;
import dev.inlay.processor.model.TypeModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes the methods that describe one interface's members to the runtime. */
final class ShapeWriter {
  /** Keeps each method far below the 64 KB of bytecode that it may have. */
  private static final int MEMBERS_PER_METHOD = 200;

  private final ShapeModel shape;
  private final GeneratedNames names;
  private final ValueTypeWriter valueTypes;
  private final AppearanceWriter appearances;
  private final CallbackWriter callbacks;

  ShapeWriter(
      ShapeModel shape,
      GeneratedNames names,
      ValueTypeWriter valueTypes,
      AppearanceWriter appearances,
      CallbackWriter callbacks) {
    this.shape = shape;
    this.names = names;
    this.valueTypes = valueTypes;
    this.appearances = appearances;
    this.callbacks = callbacks;
  }

  List<MethodSpec> methods() {
    List<MemberModel> members = shape.members();
    var methods = new ArrayList<MethodSpec>();
    MethodSpec.Builder whole =
        MethodSpec.methodBuilder(names.helper("shape"))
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
                .addModifiers(PRIVATE, STATIC)
                .addParameter(Shape.class, "shape")
                .addCode(additions(members.subList(from, to)))
                .build();
        whole.addStatement("$N(shape)", part);
        methods.add(part);
      }
    }
    for (ShapeModel.Rule rule : shape.invariants()) {
      whole.addStatement(
          "shape.invariant($L, $L)",
          JavaText.string(rule.method()),
          callbacks.checkOf(shape, rule));
    }
    methods.add(0, whole.addStatement("return shape").build());
    for (MemberModel member : members) {
      if (member instanceof MemberModel.Setting setting && setting.isComputed()) {
        methods.add(computedDefault(setting));
      }
    }
    return methods;
  }

  /** Only the class that overrides a default method can call its body. */
  private MethodSpec computedDefault(MemberModel.Setting setting) {
    CodeBlock value =
        CodeBlock.of("$T.super.$N()", names.spell(shape.className()), setting.accessor().getter());
    if (setting.type().wrapper() == TypeModel.Wrapper.NULLABLE) {
      value = CodeBlock.of("$L.ofNullable($L)", names.receiver(Optional.class), value);
    }
    return MethodSpec.methodBuilder(computedDefaultName(setting))
        .addModifiers(PRIVATE)
        .returns(Object.class)
        .addStatement("return $L", value)
        .build();
  }

  private String computedDefaultName(MemberModel.Setting setting) {
    String getter = setting.accessor().getter();
    return names.helper(List.of("default", getter), "default" + JavaSpelling.capitalize(getter));
  }

  private CodeBlock additions(List<MemberModel> members) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (MemberModel member : members) {
      CodeBlock whole = CodeBlock.of("$L$>$>$L$<$<", creation(member), options(member));
      code.add("shape.add($L);\n", appearances.withLabels(member, whole));
    }
    return code.build();
  }

  private CodeBlock creation(MemberModel member) {
    if (member instanceof MemberModel.Setting setting) {
      return factory("setting", member, valueTypes.of(setting.type()));
    }
    if (member instanceof MemberModel.FreeKeys map) {
      return factory("map", member, valueTypes.of(map.type()));
    }
    ShapeModel nested = ((MemberModel.Nested) member).shape();
    CodeBlock members = CodeBlock.of("$T.$N()", names.classOf(nested), names.helper("shape"));
    if (member instanceof MemberModel.Section) {
      return factory("section", member, members);
    }
    CodeBlock entries = CodeBlock.of("$L, $L", members, callbacks.constructorOf(nested));
    if (member instanceof MemberModel.Repeated) {
      return factory("repeated", member, entries);
    }
    return factory(
        member instanceof MemberModel.SectionList ? "list" : "optional", member, entries);
  }

  private CodeBlock factory(String kind, MemberModel member, CodeBlock content) {
    CodeBlock name = JavaText.string(member.label().name());
    return CodeBlock.of("$L.$L($L, $L)", names.receiver(Member.class), kind, name, content);
  }

  private CodeBlock settingOptions(MemberModel.Setting setting) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (setting.type().wrapper() == TypeModel.Wrapper.NULLABLE) {
      code.add("\n.nullable()");
    }
    setting.defaultText().ifPresent(text -> code.add("\n.byDefault($L)", JavaText.string(text)));
    if (setting.isComputed()) {
      code.add(
          "\n.computedBy($L)", callbacks.defaultOf(shape, setting, computedDefaultName(setting)));
    }
    code.add(withNames("movedFrom", setting.movedFrom()));
    return code.add(withNames("variables", setting.variables())).build();
  }

  private static CodeBlock withNames(String option, List<String> names) {
    return names.isEmpty()
        ? CodeBlock.of("")
        : CodeBlock.of(
            "\n.$L($L)",
            option,
            names.stream().map(JavaText::string).collect(CodeBlock.joining(", ")));
  }

  private CodeBlock options(MemberModel member) {
    MemberModel.Label label = member.label();
    CodeBlock.Builder code = CodeBlock.builder();
    if (label.isSpelledOut()) {
      code.add("\n.spelledOut()");
    }
    if (member instanceof MemberModel.Setting setting) {
      code.add(settingOptions(setting));
    } else if (member instanceof MemberModel.Keyed keyed) {
      keyed.keys().ifPresent(keys -> code.add("\n.keyedBy($L)", valueTypes.ofKeys(keys)));
    } else if (member instanceof MemberModel.SectionList list) {
      code.add(withNames("identifiedBy", list.identity().stream().toList()));
    }
    code.add(
        withNames("numbered", member.numbering().map(form -> form.ending(0)).stream().toList()));
    if (member.isInline()) {
      code.add("\n.inline()");
    }
    code.add(withNames("formerly", label.formerNames()));
    if (label.isSecret()) {
      code.add("\n.secret()");
    }
    if (!label.description().isEmpty()) {
      code.add("\n.describedAs($L)", JavaText.string(label.description()));
    }
    return code.add(AppearanceWriter.option(shape, member)).build();
  }
}
