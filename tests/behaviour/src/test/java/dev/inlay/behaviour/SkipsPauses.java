package dev.inlay.behaviour;

import static java.lang.annotation.RetentionPolicy.RUNTIME;

import dev.inlay.internal.time.Clock;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;

/**
 * Runs a test on a {@link ScriptedClock}. The library gives a file that has shrunk or vanished a
 * second to settle, which a test of something else need not wait for.
 */
@Inherited
@Retention(RUNTIME)
@ExtendWith(SkipsPauses.Replacement.class)
@interface SkipsPauses {
  /** Replaces the clock, and leaves it to JUnit to close the replacement after the test. */
  final class Replacement implements BeforeEachCallback {
    @Override
    public void beforeEach(ExtensionContext test) {
      test.getStore(Namespace.create(Replacement.class))
          .put(Clock.class, Clock.replaceWith(new ScriptedClock()));
    }
  }
}
