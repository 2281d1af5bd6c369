package dev.inlay.families;

import static com.google.common.truth.Truth.assertThat;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.StoredAs;
import dev.inlay.ini.IniDialect;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AwsTest extends WithFile {
  @Configuration
  interface AwsConfig {
    @Section(inline = true)
    Map<String, Profile> profiles();

    interface Profile {
      Optional<String> region();

      @StoredAs(separator = "\n")
      List<String> s3();
    }
  }

  AwsTest() {
    super(
        "config",
        IniDialect.PYTHON,
        """
        [default]
        region = eu-west-1
        s3 =
          max_concurrent_requests = 20
          # For the old gateway.
          addressing_style = path
        output = json

        [profile work]
        region = us-east-2
        """);
  }

  private void change() {
    var profiles = InlayAwsTest_AwsConfig.open(layers()).profilesSection();
    profiles
        .get("default")
        .orElseThrow()
        .setS3(List.of("max_concurrent_requests = 5", "addressing_style = path"));
    profiles.add(
        "profile home",
        home -> {
          home.setRegion("eu-north-1");
          home.setS3(List.of("use_accelerate_endpoint = true"));
        });
  }

  @Test
  void readsProfilesAtTheTopAndKeepsNestedKeysApart() {
    var aws = InlayAwsTest_AwsConfig.open(layers());

    assertThat(aws.profiles().keySet()).containsExactly("default", "profile work");
    assertThat(aws.profiles().get("default").s3())
        .containsExactly("max_concurrent_requests = 20", "addressing_style = path");
    assertThat(aws.settings().problems()).isEmpty();
  }

  @Test
  void nestedKeysStandBelowTheirKey() throws IOException {
    change();

    assertThat(text())
        .isEqualTo(
            typicalWith("20", "5")
                + "\n[profile home]\nregion = eu-north-1\ns3 =\n  use_accelerate_endpoint = true\n");
  }

  @RealProgram
  void botocoreReadsTheChanges() throws Exception {
    change();

    String script =
        """
        import sys
        from botocore.configloader import load_config
        for name, profile in load_config(sys.argv[1])['profiles'].items(): print(name, profile.get('s3'))
        """;
    assertThat(run(PYTHON, "-c", script, file).lines())
        .containsExactly(
            "default {'max_concurrent_requests': '5', 'addressing_style': 'path'}",
            "work None",
            "home {'use_accelerate_endpoint': 'true'}");
  }
}
