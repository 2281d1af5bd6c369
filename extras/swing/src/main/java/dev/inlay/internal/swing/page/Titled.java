package dev.inlay.internal.swing.page;

import dev.inlay.internal.swing.draft.Caption;
import dev.inlay.internal.swing.widget.Heading;
import dev.inlay.internal.swing.widget.Link;
import dev.inlay.internal.swing.widget.Look;
import dev.inlay.internal.swing.widget.Paragraph;
import dev.inlay.internal.swing.widget.Stack;
import java.awt.BorderLayout;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSeparator;

/** A part under a heading and a description: a page, or a group on one. */
final class Titled implements Part {
  private final String trail;
  private final Caption caption;
  private final Part body;
  private final JPanel titleLine = new JPanel(new BorderLayout(Look.em(1), 0));
  private final Stack view = new Stack(1);

  Titled(Caption caption, Part body) {
    this("", caption, 1.2, body);
  }

  /**
   * Puts a line above the heading.
   *
   * @param trail the titles of the pages above this one, or an empty text
   */
  Titled(String trail, Caption caption, double headingScale, Part body) {
    this.trail = trail;
    this.caption = caption;
    this.body = body;
    titleLine.setOpaque(false);
    titleLine.add(new Heading(caption.label(), headingScale));
    var head = new Stack(0.3);
    head.setBorder(Look.padding(0.5, SectionPart.MARGIN, 0, 0));
    head.add(new Paragraph(trail));
    head.add(titleLine);
    head.add(new Paragraph(caption.description()));
    head.add(new JSeparator());
    view.add(head);
    view.add(body.view());
  }

  /** Puts a link at the far end of the heading's line. */
  void offer(Link link) {
    titleLine.add(link, BorderLayout.LINE_END);
  }

  @Override
  public JComponent view() {
    return view;
  }

  @Override
  public boolean search(Query query) {
    view.setVisible(body.search(query.after(trail).after(caption)));
    return view.isVisible();
  }

  @Override
  public Stream<Leaf> leaves() {
    return body.leaves();
  }
}
