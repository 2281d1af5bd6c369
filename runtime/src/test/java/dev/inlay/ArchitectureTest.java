package dev.inlay;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** The packages, from the top down. */
  private static final List<List<String>> ROWS =
      List.of(
          List.of("dev.inlay.binding"),
          List.of("dev.inlay.internal.live"),
          List.of("dev.inlay.internal.edit"),
          List.of("dev.inlay.internal.items"),
          List.of("dev.inlay.internal.resolve"),
          List.of("dev.inlay.internal.state"),
          List.of("dev.inlay.internal.match"),
          List.of("dev.inlay.internal.schema"),
          List.of("dev.inlay.store"),
          List.of("dev.inlay.internal.store.standard"),
          List.of("dev.inlay.internal.store.registry"),
          List.of(
              "dev.inlay.internal.store.file",
              "dev.inlay.internal.store.jdbc",
              "dev.inlay.internal.store.jvm"),
          List.of("dev.inlay.internal.store.plain"),
          List.of("dev.inlay.internal.store"),
          List.of(
              "dev.inlay.ini",
              "dev.inlay.registry",
              "dev.inlay.internal.properties",
              "dev.inlay.convert"),
          List.of("dev.inlay.internal.ini.edit"),
          List.of("dev.inlay.internal.ini.read"),
          List.of("dev.inlay.internal.ini.dialect"),
          List.of("dev.inlay.internal.list", "dev.inlay.internal.program"),
          List.of("dev.inlay.internal.scalar"),
          List.of(
              "dev.inlay.internal.file", "dev.inlay.internal.watch", "dev.inlay.internal.win32"),
          List.of(
              "dev.inlay.internal.thread",
              "dev.inlay.internal.time",
              "dev.inlay.internal.reference"),
          List.of("dev.inlay"),
          List.of("dev.inlay.internal.text"));

  private static final JavaClasses RUNTIME =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.inlay");

  @Test
  void everyPackageHasARow() {
    assertThat(RUNTIME.stream().map(JavaClass::getPackageName).distinct())
        .containsExactlyElementsIn(ROWS.stream().flatMap(List::stream).toList());
  }

  @Test
  void aPackageImportsOnlyFromRowsBelowItsOwn() {
    var notBelow = new ArrayList<String>();
    for (List<String> row : ROWS) {
      notBelow.addAll(row);
      for (String name : row) {
        String[] forbidden = notBelow.stream().filter(p -> !p.equals(name)).toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage(name)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden)
            .check(RUNTIME);
      }
    }
  }

  @Test
  void onlyTheRegistryUsesALibrary() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.inlay.registry", "dev.inlay.internal.win32")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages("dev.inlay..", "java..", "javax..", "org.jspecify..", "")
        .check(RUNTIME);
  }

  @Test
  void nothingUsesReflectionProxiesOrServiceLookUp() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .areAssignableTo(AccessibleObject.class)
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Proxy.class, ServiceLoader.class)
        .orShould()
        .callMethod(Class.class, "forName", String.class)
        .check(RUNTIME);
  }
}
