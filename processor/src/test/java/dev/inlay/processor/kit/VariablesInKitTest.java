package dev.inlay.processor.kit;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VariablesInKitTest {
  @Test
  void theReferenceListsFurtherVariablesAfterTheSettingsOwn(@TempDir Path folder)
      throws IOException {
    CompiledKit kit =
        CompiledKit.ofMembers(
            folder, "@Key(variable = {\"DATABASE_URL\", \"JDBC_URL\"}) Optional<String> url();");

    assertThat(kit.text("quill.md").lines())
        .containsAtLeast(
            "- Override: `-Dquill.url` or `QUILL_URL`",
            "- Further variables, strongest first: `DATABASE_URL`, `JDBC_URL`")
        .inOrder();
  }
}
