package dev.inlay.internal.swing.page;

import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.control.Controls;
import dev.inlay.internal.swing.draft.Caption;
import dev.inlay.internal.swing.draft.Draft;
import dev.inlay.internal.swing.draft.Form;
import dev.inlay.internal.swing.draft.Group;
import dev.inlay.internal.swing.draft.Section;
import dev.inlay.internal.swing.widget.Actions;
import dev.inlay.internal.swing.widget.Look;
import dev.inlay.internal.swing.widget.Paragraph;
import dev.inlay.internal.swing.widget.Paragraph.Tone;
import dev.inlay.internal.swing.widget.Rule;
import dev.inlay.internal.swing.widget.SearchField;
import dev.inlay.internal.swing.widget.Sheet;
import dev.inlay.internal.swing.widget.Stack;
import java.awt.BorderLayout;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.border.Border;

/**
 * The search box, the list of pages and the pages. All pages lie on one sheet, which shows the
 * chosen one, or during a search the matches of them all.
 */
public final class Pages {
  private final Form form;
  private final List<Titled> pages = new ArrayList<>();
  private final SearchField search;
  private final PageList index = new PageList(pages);
  private final Sheet sheet = new Sheet(1.6);
  private final Stack noMatch = SectionPart.indented(0);
  private final Paragraph notice = new Paragraph("");

  /**
   * Fills a panel.
   *
   * @param edited is run after each change that the user makes, and must call {@link #refresh}
   */
  public Pages(JPanel panel, Form form, Words words, Controls controls, Runnable edited) {
    this.form = form;
    addPages(form.root(), new Context(words, controls, edited));
    search = new SearchField(words.of(Word.SEARCH), this::filter);
    noMatch.add(new Paragraph(words.of(Word.NO_MATCH)));
    index.getAccessibleContext().setAccessibleName(words.of(Word.PAGES));
    index.addListSelectionListener(event -> turn());
    layOut(panel);

    Action find =
        Actions.of(
            "",
            () -> {
              search.selectAll();
              search.requestFocusInWindow();
            });
    Actions.onKey(panel, "control F", find);
    Actions.onKey(panel, "meta F", find);
    // Enter must not close a dialog on somebody who only meant to search.
    search.addActionListener(event -> search.transferFocus());
    filter();
  }

  public void refresh() {
    pages.forEach(Part::refresh);
    notice.say(Tone.ERROR, form.failure().isEmpty() ? form.storedFaults() : form.failure());
    notice.getParent().setVisible(notice.isVisible());
  }

  /** Turns to the first control whose input is refused, and gives it the focus. */
  public void showRefusal() {
    for (Titled page : pages) {
      Optional<JComponent> control = page.firstRefused();
      if (control.isPresent()) {
        if (!control.get().isShowing()) {
          search.setText("");
          index.setSelectedValue(page, true);
        }
        sheet.getParent().getParent().validate();
        control.get().requestFocusInWindow();
        return;
      }
    }
  }

  private void addPages(Section root, Context context) {
    if (root.fields().stream().anyMatch(Draft::isShown)) {
      var general = new Caption("", context.words().of(Word.GENERAL), "");
      pages.add(new Titled(general, 1.5, new SectionPart(root.fields(), List.of(), context)));
    }
    for (Group group : root.groups()) {
      if (group.isShown()) {
        pages.add(new Titled(group.caption(), 1.5, Part.of(group, context)));
      }
    }
  }

  private void layOut(JPanel panel) {
    sheet.setBorder(Look.padding(0.6, 0.9, 1.4, 1.6));
    pages.forEach(page -> sheet.add(Stack.narrow(page.view(), 56)));
    sheet.add(noMatch);

    var top = new JPanel(new BorderLayout());
    top.setBorder(
        BorderFactory.createCompoundBorder(new Rule(0, 1, 0), Look.padding(0.7, 0.7, 0.7, 0.7)));
    top.add(search);
    var bottom = new Stack(0);
    bottom.setBorder(
        BorderFactory.createCompoundBorder(new Rule(1, 0, 0), Look.padding(0.6, 0.9, 0.6, 0.9)));
    bottom.add(notice);
    JScrollPane side = framed(index.scroller(), new Rule(0, 0, 1));
    side.setVisible(pages.size() > 1);

    panel.setLayout(new BorderLayout());
    panel.add(top, BorderLayout.PAGE_START);
    panel.add(side, BorderLayout.LINE_START);
    panel.add(framed(new JScrollPane(sheet), BorderFactory.createEmptyBorder()));
    panel.add(bottom, BorderLayout.PAGE_END);
  }

  private static JScrollPane framed(JScrollPane scroller, Border border) {
    scroller.setHorizontalScrollBarPolicy(JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
    scroller.setBorder(border);
    return scroller;
  }

  private void filter() {
    Query query = Query.of(search.getText());
    Titled chosen = index.getSelectedValue();
    Titled[] found = pages.stream().filter(page -> page.search(query)).toArray(Titled[]::new);
    index.setListData(found);
    noMatch.setVisible(found.length == 0 && !query.isMet());
    if (query.isMet() && found.length > 0) {
      index.setSelectedValue(chosen == null ? found[0] : chosen, true);
    } else {
      sheet.scrollRectToVisible(new Rectangle());
    }
  }

  private void turn() {
    Titled chosen = index.getSelectedValue();
    if (chosen == null) {
      return;
    }
    if (search.getText().isBlank()) {
      pages.forEach(page -> page.view().setVisible(page.equals(chosen)));
      sheet.scrollRectToVisible(new Rectangle());
    } else {
      int height = sheet.getVisibleRect().height;
      sheet.scrollRectToVisible(new Rectangle(0, chosen.view().getY(), 1, height));
    }
  }
}
