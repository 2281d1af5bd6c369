package dev.inlay.processor;

import com.palantir.javapoet.AnnotationSpec;

/**
 * What {@code @Deprecated} and the {@code @deprecated} tag say.
 *
 * @param since a version, or empty
 * @param advice plain text, which may be empty
 */
record Deprecation(String since, boolean forRemoval, String advice) {
  AnnotationSpec annotation() {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(Deprecated.class);
    if (!since.isEmpty()) {
      annotation.addMember("since", JavaText.string(since));
    }
    if (forRemoval) {
      annotation.addMember("forRemoval", "true");
    }
    return annotation.build();
  }

  String tag() {
    return "@deprecated " + (advice.isBlank() ? "in the interface" : JavaText.prose(advice));
  }
}
