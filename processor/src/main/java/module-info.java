/** The annotation processor, which checks configurations and generates their implementations. */
// JavaPoet ships as an automatic module.
@SuppressWarnings("requires-automatic")
module dev.inlay.processor {
  requires com.palantir.javapoet;
  requires dev.inlay.annotations;
  requires dev.inlay.runtime;
  requires java.compiler;
  requires static org.jspecify;
}
