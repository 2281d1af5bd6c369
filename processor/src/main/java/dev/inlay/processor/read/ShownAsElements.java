package dev.inlay.processor.read;

import static dev.inlay.processor.model.JavaSpelling.quote;

import dev.inlay.internal.text.Names;
import java.util.List;
import javax.lang.model.element.ElementKind;

/** Finds what is wrong with the elements of one {@code @ShownAs}, whatever surrounds it. */
final class ShownAsElements {
  private static final List<String> BESIDE_LABEL =
      List.of("page", "enabledBy", "hidden", "needsRestart");

  private ShownAsElements() {}

  static void check(AnnotationUse use, MistakeReport report) {
    List<String> others = BESIDE_LABEL.stream().filter(use::gives).toList();
    if (others.isEmpty() && !use.gives("label")) {
      report.add(use, Mistake.NOTHING_SHOWN);
    }
    String label = use.text("label");
    if (!label.isEmpty() && Names.trim(label).isEmpty()) {
      report.add(use, Mistake.BLANK_LABEL);
    }
    if (use.element().getKind() == ElementKind.ENUM_CONSTANT) {
      others.forEach(element -> report.add(use, Mistake.NOT_FOR_CONSTANT, element));
    } else if (!use.text("page").isEmpty()) {
      checkPage(use, report);
    }
  }

  private static void checkPage(AnnotationUse use, MistakeReport report) {
    String page = use.text("page");
    List<String> titles = List.of(page.split("/", -1));
    List<String> trimmed = titles.stream().map(Names::trim).toList();
    if (trimmed.contains("")) {
      report.add(use, Mistake.UNTITLED_PAGE, quote(page));
    } else if (!trimmed.equals(titles)) {
      report.add(use, Mistake.PADDED_PAGE, quote(page), quote(String.join("/", trimmed)));
    }
  }
}
