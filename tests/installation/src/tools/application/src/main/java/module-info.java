module com.example {
  requires static dev.inlay.annotations;
  requires dev.inlay.runtime;
}
