/** The annotations that declare a configuration. They are needed only to compile. */
module dev.inlay.annotations {
  exports dev.inlay.annotations;
}
