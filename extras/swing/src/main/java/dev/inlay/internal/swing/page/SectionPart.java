package dev.inlay.internal.swing.page;

import dev.inlay.internal.swing.widget.Look;
import dev.inlay.internal.swing.widget.Stack;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;

/** Rows, and below them groups under their headings. */
final class SectionPart implements Part {
  /** The space before all text, in ems, in which a row shows that its value is the user's. */
  static final double MARGIN = 0.9;

  private final Stack view = new Stack(1.2);
  private final List<Part> parts;

  SectionPart(List<Part> parts) {
    // A row after a group would seem to belong to it.
    this.parts = parts.stream().sorted(Comparator.comparing(Titled.class::isInstance)).toList();
    this.parts.forEach(part -> view.add(part.view()));
  }

  /** Stacks components in line with the text of the rows. */
  static Stack indented(double gap, JComponent... components) {
    var stack = new Stack(gap);
    stack.setBorder(Look.padding(0, MARGIN, 0, 0));
    List.of(components).forEach(stack::add);
    return stack;
  }

  @Override
  public JComponent view() {
    return view;
  }

  @Override
  public boolean search(Query query) {
    boolean hasMatch = false;
    for (Part part : parts) {
      hasMatch |= part.search(query);
    }
    return hasMatch;
  }

  @Override
  public Stream<Leaf> leaves() {
    return parts.stream().flatMap(Part::leaves);
  }
}
