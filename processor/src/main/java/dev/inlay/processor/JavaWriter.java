package dev.inlay.processor;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.VOLATILE;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.inlay.ConfigException;
import dev.inlay.binding.BoundSection;
import dev.inlay.binding.Scope;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.Generated;

/** Prints a model as the source of its generated class, with a nested class for each section. */
final class JavaWriter {
  /** In full, since Eclipse calls an import unused if only Javadoc needs it. */
  static final String FAILURE = ConfigException.class.getName();

  private final ConfigModel config;
  private final GeneratedNames names;
  private final ValueTypeWriter valueTypes;
  private final Set<TypeName> secretShapes;

  private JavaWriter(ConfigModel config) {
    this.config = config;
    this.names = new GeneratedNames(config);
    this.valueTypes = new ValueTypeWriter(names);
    this.secretShapes = config.secretShapes();
  }

  static String source(ConfigModel config) {
    JavaFile file =
        JavaFile.builder(config.generatedName().packageName(), new JavaWriter(config).root())
            .skipJavaLangImports(true)
            .build();
    return JavaText.ascii(file.toString());
  }

  private TypeSpec root() {
    ConfigModel.Surroundings surroundings = config.surroundings();
    ShapeModel root = config.root();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(config.generatedName())
            .alwaysQualify(surroundings.hiddenTypeNames().toArray(String[]::new));
    if (surroundings.isPublic()) {
      type.addModifiers(PUBLIC);
    }
    if (surroundings.canMarkGenerated()) {
      type.addAnnotation(
          AnnotationSpec.builder(Generated.class)
              .addMember("value", "$S", InlayProcessor.class.getName())
              .build());
    }
    if (!surroundings.warnings().isEmpty()) {
      AnnotationSpec.Builder suppression = AnnotationSpec.builder(SuppressWarnings.class);
      // Without "all", which javac ignores, Eclipse warns of keys that it does not know or need.
      Stream.concat(Stream.of("all"), surroundings.warnings().stream().sorted())
          .forEach(warning -> suppression.addMember("value", "$S", warning));
      type.addAnnotation(suppression.build());
    }

    var entryPoints = new RootWriter(config, names);
    implement(type, root, entryPoints.factories());
    type.addMethods(entryPoints.operations()).addMethod(entryPoints.schema());
    type.addMethods(new ShapeWriter(root, names, valueTypes).methods());
    config.shapes().stream().skip(1).map(this::section).forEach(type::addType);
    return type.addMethods(valueTypes.helpers()).build();
  }

  private TypeSpec section(ShapeModel shape) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(names.simpleNameOf(shape)).addModifiers(PUBLIC, STATIC);
    implement(type, shape, List.of());
    return type.addMethods(new ShapeWriter(shape, names, valueTypes).methods()).build();
  }

  private void implement(TypeSpec.Builder type, ShapeModel shape, List<MethodSpec> factories) {
    String summary =
        "Implements "
            + JavaText.code(TypeNames.brief(shape.type()))
            + " and adds its setters and handles. Any thread may use it.";
    String javadoc =
        shape.description().isBlank()
            ? summary
            : JavaText.prose(shape.description()) + "\n\n<p>" + summary;
    type.addJavadoc(
            JavaText.comment(
                javadoc + shape.deprecation().map(note -> "\n\n" + note.tag()).orElse("")))
        .addModifiers(FINAL)
        .superclass(BoundSection.class)
        .addSuperinterface(names.spell(shape.type()));
    shape.deprecation().ifPresent(note -> type.addAnnotation(note.annotation()));

    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addJavadoc("Makes a view of some settings.\n\n@param scope holds their values\n")
            .addModifiers(PRIVATE)
            .addParameter(Scope.class, "scope")
            .addStatement("super(scope)");
    MethodSpec.Builder show =
        MethodSpec.methodBuilder("showValues")
            .addAnnotation(Override.class)
            .addModifiers(PROTECTED)
            .addParameter(Object[].class, "values");
    for (int index = 0; index < shape.members().size(); index++) {
      MemberModel member = shape.members().get(index);
      FieldSpec field = field(member);
      type.addField(field);
      if (member instanceof MemberModel.Section) {
        constructor.addStatement("$N = new $T(scope.section($L))", field, field.type(), index);
      } else {
        String pack = field.type().isPrimitive() ? "packPrimitive" : "packObject";
        show.addStatement("$N = $L(values[$L])", field, pack, index);
      }
    }
    type.addMethod(constructor.build()).addMethods(factories);

    boolean isSecret = secretShapes.contains(shape.type());
    for (int index = 0; index < shape.members().size(); index++) {
      type.addMethods(new AccessorWriter(shape, index, isSecret, names).methods());
    }
    type.addMethod(show.build());
  }

  private FieldSpec field(MemberModel member) {
    String field = GeneratedNames.fieldOf(member);
    String name = JavaText.code(member.label().name());
    if (member instanceof MemberModel.Section section) {
      return FieldSpec.builder(names.classOf(section.shape()), field, PRIVATE, FINAL)
          .addJavadoc("The section $L.\n", name)
          .build();
    }
    TypeName type = member.accessor().type();
    return FieldSpec.builder(
            type.isPrimitive() ? TypeName.LONG : names.spell(type), field, PRIVATE, VOLATILE)
        .addJavadoc(type.isPrimitive() ? "The value of $L, packed.\n" : "The value of $L.\n", name)
        .build();
  }
}
