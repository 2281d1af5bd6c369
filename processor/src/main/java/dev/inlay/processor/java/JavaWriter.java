package dev.inlay.processor.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.inlay.binding.BoundSection;
import dev.inlay.processor.model.ConfigModel;
import dev.inlay.processor.model.JavaSpelling;
import dev.inlay.processor.model.ShapeModel;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.Generated;

/** Prints a model as the source of its generated class, with a nested class for each section. */
public final class JavaWriter {
  private final ConfigModel config;
  private final GeneratedNames names;
  private final CallbackWriter callbacks;
  private final ValueTypeWriter valueTypes;
  private final AppearanceWriter appearances;
  private final Set<TypeName> secretShapes;

  private JavaWriter(ConfigModel config) {
    this.config = config;
    this.names = new GeneratedNames(config);
    this.callbacks = new CallbackWriter(names);
    this.valueTypes = new ValueTypeWriter(names, callbacks);
    this.appearances = new AppearanceWriter(names);
    this.secretShapes = config.secretShapes();
  }

  /** Returns the source, which names the given processor as its author. */
  public static String source(ConfigModel config, String processor) {
    JavaFile file =
        JavaFile.builder(
                config.generatedName().packageName(), new JavaWriter(config).root(processor))
            .skipJavaLangImports(true)
            .build();
    return JavaSpelling.ascii(file.toString());
  }

  private TypeSpec root(String processor) {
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
          AnnotationSpec.builder(Generated.class).addMember("value", "$S", processor).build());
    }
    var entryPoints = new RootWriter(config, names);
    implement(type, root, entryPoints.factories(), entryPoints.operations());
    type.addMethod(entryPoints.schema());
    for (ShapeModel shape : config.sections()) {
      TypeSpec.Builder section =
          TypeSpec.classBuilder(names.simpleNameOf(shape)).addModifiers(PUBLIC, STATIC);
      implement(section, shape, List.of(), List.of());
      type.addType(section.build());
    }
    type.addMethods(valueTypes.methods())
        .addMethods(appearances.methods())
        .addType(callbacks.type());
    suppression().ifPresent(type::addAnnotation);
    return type.build();
  }

  private Optional<AnnotationSpec> suppression() {
    var warnings = new TreeSet<>(config.surroundings().warnings());
    if (names.hasCastReceiver()) {
      warnings.add("static");
    }
    return warnings.isEmpty() ? Optional.empty() : Optional.of(JavaText.suppression(warnings));
  }

  /** Fills a class, with the given methods before and after its accessors. */
  private void implement(
      TypeSpec.Builder type, ShapeModel shape, List<MethodSpec> first, List<MethodSpec> last) {
    type.addJavadoc(JavaText.comment(javadoc(shape)))
        .addModifiers(FINAL)
        .superclass(BoundSection.class)
        .addSuperinterface(names.spell(shape.type()));
    shape.deprecation().ifPresent(note -> type.addAnnotation(JavaText.annotation(note)));

    var fields = new FieldWriter(shape, names, callbacks);
    type.addFields(fields.fields()).addMethod(fields.constructor()).addMethods(first);
    boolean isSecret = secretShapes.contains(shape.type());
    for (int index = 0; index < shape.members().size(); index++) {
      type.addMethods(new AccessorWriter(shape, index, isSecret, names).methods());
    }
    type.addMethods(last)
        .addMethod(fields.filler())
        .addMethods(new ShapeWriter(shape, names, valueTypes, appearances, callbacks).methods());
  }

  private static String javadoc(ShapeModel shape) {
    String summary =
        "Implements "
            + JavaText.code(JavaSpelling.brief(shape.type()))
            + " and adds its setters and handles. Any thread may use it.";
    return (shape.description().isBlank() ? "" : JavaText.prose(shape.description()) + "\n\n<p>")
        + summary
        + shape.deprecation().map(note -> "\n\n" + JavaText.tag(note)).orElse("");
  }
}
