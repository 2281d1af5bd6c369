/** The settings of Quill, an imaginary editor. */
@SuppressWarnings("requires-automatic") // JNA ships as automatic modules.
module dev.inlay.sample {
  requires static dev.inlay.annotations;
  requires static org.jspecify;
  requires com.sun.jna.platform;
  requires dev.inlay.runtime;
  requires info.picocli;
  requires java.desktop;
  requires java.logging;

  opens dev.inlay.sample to
      info.picocli;
}
