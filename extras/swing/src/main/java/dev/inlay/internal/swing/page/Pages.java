package dev.inlay.internal.swing.page;

import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.control.Controls;
import dev.inlay.internal.swing.draft.Draft;
import dev.inlay.internal.swing.draft.Form;
import dev.inlay.internal.swing.widget.Actions;
import dev.inlay.internal.swing.widget.Link;
import dev.inlay.internal.swing.widget.Look;
import dev.inlay.internal.swing.widget.Marker;
import dev.inlay.internal.swing.widget.Paragraph;
import dev.inlay.internal.swing.widget.Rule;
import dev.inlay.internal.swing.widget.SearchField;
import dev.inlay.internal.swing.widget.Sheet;
import dev.inlay.internal.swing.widget.Stack;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.border.Border;
import org.jspecify.annotations.Nullable;

/**
 * The search box, the tree of pages and the pages. All pages lie on one sheet, which shows the
 * current one, or during a search the matches of them all.
 */
public final class Pages {
  private final Form form;
  private final Runnable changed;
  private final Context context;
  private final List<Page> pages;
  private final PageTree tree;
  private final SearchField search;
  private final SearchableValues values;
  private final Sheet sheet = new Sheet(1.6);
  private final Stack noMatch = SectionPart.indented(0);
  private final Notices notices;
  private final List<Link> restoreLinks = new ArrayList<>();
  private final Action endSearch = Actions.of("", this::endSearch);

  /** The page that is shown, or that will be when the search ends. Null if there are no pages. */
  private @Nullable Page current;

  /**
   * Fills a panel.
   *
   * @param changed is run after each change that the user makes, and must call {@link #refresh}
   */
  public Pages(JPanel panel, Form form, Words words, Controls controls, Runnable changed) {
    this.form = form;
    this.changed = changed;
    Runnable edited =
        () -> {
          form.edited();
          changed.run();
        };
    context = new Context(words, controls, edited);
    List<Page> top = Outline.of(form.root(), context);
    pages = top.stream().flatMap(Page::andBelow).toList();
    current = pages.stream().filter(page -> page.leaves().count() > 0).findFirst().orElse(null);
    tree = new PageTree(top, words);
    values = new SearchableValues(controls);
    notices = new Notices(form);
    search = new SearchField(words.of(Word.SEARCH), this::filter);
    noMatch.add(new Paragraph(words.of(Word.NO_MATCH)));
    pages.forEach(this::addLinks);
    layOut(panel);

    tree.addTreeSelectionListener(event -> tree.selected().ifPresent(this::turnTo));
    search.addActionListener(event -> focusFirstMatch());
    bindKeys(panel);
    filter();
  }

  /** Makes the keys that start and end a search work anywhere in a component. */
  public void bindKeys(JComponent component) {
    Action find =
        Actions.of(
            "",
            () -> {
              search.selectAll();
              search.requestFocusInWindow();
            });
    Actions.onKey(component, "control F", find);
    Actions.onKey(component, "meta F", find);
    Actions.onKey(component, "ESCAPE", endSearch); // While disabled, it leaves the key to a dialog.
  }

  public void refresh() {
    pages.forEach(page -> page.content().refresh());
    tree.markErrors();
    notices.refresh();
  }

  /**
   * Turns to a page, given its path or the full name of a setting or a section on it.
   *
   * @throws IllegalArgumentException if there is no such page
   */
  public void show(String name) {
    Optional<Page> titled = pages.stream().filter(page -> page.path().equals(name)).findFirst();
    if (titled.isPresent()) {
      open(titled.get());
      return;
    }
    Leaf leaf =
        leaves()
            .filter(candidate -> overlap(candidate.draft().caption().path(), name))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "no page, setting or section is called \""
                            + name
                            + "\"; the pages are "
                            + pages.stream().map(Page::path).toList()));
    pageOf(leaf.view()).ifPresent(this::open);
    sheet.focus(leaf.control());
  }

  /**
   * Gives the focus to a control whose input is refused, and turns the page only if it must. Of the
   * settings that break a rule together, it prefers one that the user has changed.
   */
  public void showRefusal() {
    leaves()
        .filter(Leaf::isRefused)
        .min(
            Comparator.comparing((Leaf leaf) -> !isInSight(leaf))
                .thenComparing(leaf -> !leaf.draft().isModified()))
        .ifPresent(
            leaf -> {
              if (!isInSight(leaf)) {
                pageOf(leaf.view()).ifPresent(this::open);
              }
              sheet.focus(leaf.refusedControl());
            });
  }

  /** Lets a page restore its defaults or, if it has no settings, lead to the pages below it. */
  private void addLinks(Page page) {
    Set<Draft> drafts = page.leaves().map(Leaf::draft).collect(Collectors.toSet());
    if (drafts.isEmpty()) {
      var links = new Stack(0.6);
      links.setBorder(Look.padding(0, SectionPart.MARGIN - Link.PADDING, 0, 0));
      for (Page child : page.children()) {
        links.add(Stack.narrow(new Link(Actions.of(child.title(), () -> open(child))), 0));
      }
      page.view().add(links, 1);
      return;
    }
    Runnable restore =
        () -> {
          form.restoreDefaults(drafts);
          changed.run();
        };
    var link = new Link(Actions.of(context.words().of(Word.RESTORE_DEFAULTS), restore));
    link.getAccessibleContext().setAccessibleName(link.getText() + ": " + page.title());
    page.content().offer(link);
    restoreLinks.add(link);
  }

  private void layOut(JPanel panel) {
    sheet.setBorder(Look.padding(0.6, 0.9, 1.4, 1.6));
    pages.forEach(page -> sheet.add(Stack.narrow(page.view(), 56)));
    sheet.add(noMatch);

    var top = new JPanel(new BorderLayout());
    top.setBorder(
        BorderFactory.createCompoundBorder(new Rule(0, 1, 0), Look.padding(0.7, 0.7, 0.7, 0.7)));
    top.add(search);
    JScrollPane side = framed(tree.scroller(), new Rule(0, 0, 1));
    side.setVisible(pages.size() > 1);

    panel.setLayout(new BorderLayout());
    panel.add(top, BorderLayout.PAGE_START);
    panel.add(side, BorderLayout.LINE_START);
    panel.add(framed(new JScrollPane(sheet), BorderFactory.createEmptyBorder()));
    panel.add(notices.view(), BorderLayout.PAGE_END);
  }

  private static JScrollPane framed(JScrollPane scroller, Border border) {
    scroller.setHorizontalScrollBarPolicy(JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
    scroller.setBorder(border);
    return scroller;
  }

  private void filter() {
    Query query = Query.of(search.getText(), values);
    boolean isSearching = query.isSearch();
    Set<Page> found =
        pages.stream().filter(page -> page.content().search(query)).collect(Collectors.toSet());
    endSearch.setEnabled(!search.getText().isEmpty());
    // During a search, the link would also reset what the search hides.
    restoreLinks.forEach(link -> link.setVisible(!isSearching));
    noMatch.setVisible(isSearching && found.isEmpty());
    sheet.mark(isSearching ? new Marker(query::matchesIn) : null);
    sheet.scrollRectToVisible(new Rectangle());
    tree.list(page -> !isSearching || found.contains(page));
    if (!isSearching && current != null) {
      tree.select(current);
    }
  }

  /** Ends the search. If the user has gone on to a match, its page stays. */
  private void endSearch() {
    Component focused = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
    Optional<Page> page = Optional.ofNullable(focused).flatMap(this::pageOf);
    current = page.orElse(current);
    search.setText("");
    if (page.isPresent()) {
      sheet.reveal(focused);
    }
  }

  private void focusFirstMatch() {
    leaves()
        .filter(leaf -> isInSight(leaf) && leaf.control().isEnabled())
        .findFirst()
        .ifPresent(leaf -> sheet.focus(leaf.control()));
  }

  private void open(Page page) {
    current = page;
    search.setText("");
    tree.select(page);
  }

  /** Follows the selection in the tree. */
  private void turnTo(Page chosen) {
    current = chosen;
    if (search.getText().isBlank()) {
      pages.forEach(page -> page.view().setVisible(page.equals(chosen)));
      sheet.scrollRectToVisible(new Rectangle());
    } else {
      int height = sheet.getVisibleRect().height;
      chosen
          .andBelow()
          .map(Page::view)
          .filter(Component::isVisible)
          .findFirst()
          .ifPresent(view -> sheet.scrollRectToVisible(new Rectangle(0, view.getY(), 1, height)));
    }
  }

  private Stream<Leaf> leaves() {
    return pages.stream().flatMap(Page::leaves);
  }

  private Optional<Page> pageOf(Component component) {
    return pages.stream().filter(page -> page.view().isAncestorOf(component)).findFirst();
  }

  /** Returns true if it is on the current page or among the matches, even if scrolled away. */
  private boolean isInSight(Leaf leaf) {
    return Stream.<Component>iterate(leaf.view(), at -> !at.equals(sheet), Component::getParent)
        .allMatch(Component::isVisible);
  }

  /**
   * Returns true if two full names are the same, or one lies in the section that the other names.
   */
  private static boolean overlap(String one, String other) {
    int shorter = Math.min(one.length(), other.length());
    return (one + ".").regionMatches(true, 0, other + ".", 0, shorter + 1);
  }
}
