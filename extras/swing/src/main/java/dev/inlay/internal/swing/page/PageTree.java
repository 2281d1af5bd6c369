package dev.inlay.internal.swing.page;

import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.widget.Look;
import dev.inlay.internal.swing.widget.Tone;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.swing.JScrollPane;
import javax.swing.JTree;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeCellRenderer;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;
import org.jspecify.annotations.Nullable;

/** The tree of pages. It marks each page that has errors on or below it. */
@SuppressWarnings("serial")
final class PageTree extends JTree {
  private static final double NARROWEST = 13;
  private static final double WIDEST = 22;

  private final transient List<Page> top;
  private final String errorText;
  private final transient Map<Page, TreePath> paths = new HashMap<>();
  private transient Set<Page> faulty = Set.of();

  PageTree(List<Page> top, Words words) {
    super(new DefaultMutableTreeNode());
    this.top = top;
    errorText = words.of(Word.HAS_ERRORS);
    getAccessibleContext().setAccessibleName(words.of(Word.PAGES));
    getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
    setRootVisible(false);
    setShowsRootHandles(top.stream().anyMatch(page -> !page.children().isEmpty()));
    putClientProperty("JTree.lineStyle", "None");
    setCellRenderer(new Renderer());
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            selectRowAt(event.getPoint());
          }
        });
  }

  /** Shows the pages that pass a test, and those above them. None is selected afterwards. */
  void list(Predicate<Page> isWanted) {
    var root = new DefaultMutableTreeNode();
    paths.clear();
    add(top, root, isWanted);
    setModel(new DefaultTreeModel(root));
    for (int row = 0; row < getRowCount(); row++) {
      expandRow(row);
    }
  }

  void select(Page page) {
    TreePath path = paths.get(page);
    setSelectionPath(path);
    scrollPathToVisible(path);
  }

  Optional<Page> selected() {
    return pageOf(getLastSelectedPathComponent());
  }

  void markErrors() {
    Set<Page> now =
        top.stream()
            .flatMap(Page::andBelow)
            .filter(page -> page.andBelow().anyMatch(Page::hasErrors))
            .collect(Collectors.toSet());
    if (!now.equals(faulty)) {
      faulty = now;
      repaint();
    }
  }

  /** Returns a pane as wide as the titles of all pages need, so that no search shifts the page. */
  JScrollPane scroller() {
    return new JScrollPane(this) {
      @Override
      public Dimension getPreferredSize() {
        int wanted = widthOf(top) + Look.em(4);
        return new Dimension(Math.max(Look.em(NARROWEST), Math.min(Look.em(WIDEST), wanted)), 0);
      }
    };
  }

  @Override
  public void updateUI() {
    super.updateUI();
    setRowHeight(Look.em(2));
    setBorder(Look.padding(0.4, 0.4, 0.4, 0));
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    int x = getComponentOrientation().isLeftToRight() ? getWidth() - Look.em(1.7) : Look.em(0.7);
    for (Page page : faulty) {
      Rectangle row = getPathBounds(paths.get(page));
      if (row != null) {
        Tone.ERROR.paintSign(graphics, x, row.getCenterY());
      }
    }
  }

  private void add(List<Page> pages, DefaultMutableTreeNode parent, Predicate<Page> isWanted) {
    for (Page page : pages) {
      if (page.andBelow().anyMatch(isWanted)) {
        var node = new DefaultMutableTreeNode(page);
        parent.add(node);
        paths.put(page, new TreePath(node.getPath()));
        add(page.children(), node, isWanted);
      }
    }
  }

  private int widthOf(List<Page> pages) {
    FontMetrics metrics = getFontMetrics(getFont());
    int widest = 0;
    for (Page page : pages) {
      widest = Math.max(widest, metrics.stringWidth(page.title()));
      widest = Math.max(widest, widthOf(page.children()));
    }
    return widest + Look.em(1.2);
  }

  /** Most looks heed only a click on the title itself, and not one in the space after it. */
  private void selectRowAt(Point point) {
    int row = getClosestRowForLocation(point.x, point.y);
    Rectangle title = getRowBounds(row);
    if (title != null && point.y < title.getMaxY()) {
      if (getComponentOrientation().isLeftToRight() ? point.x > title.x : point.x < title.x) {
        setSelectionRow(row);
      }
    }
  }

  private static Optional<Page> pageOf(@Nullable Object value) {
    return value instanceof DefaultMutableTreeNode node && node.getUserObject() instanceof Page page
        ? Optional.of(page)
        : Optional.empty();
  }

  private final class Renderer extends DefaultTreeCellRenderer {
    @Override
    public Component getTreeCellRendererComponent(
        JTree tree,
        Object node,
        boolean isSelected,
        boolean isExpanded,
        boolean isLeaf,
        int row,
        boolean hasFocus) {
      Look.plain(this);
      super.getTreeCellRendererComponent(tree, node, isSelected, isExpanded, isLeaf, row, hasFocus);
      setIcon(null);
      setBorder(Look.padding(0, getShowsRootHandles() ? 0.2 : 0.5, 0, 0.4));
      boolean isFaulty = pageOf(node).filter(faulty::contains).isPresent();
      getAccessibleContext().setAccessibleDescription(isFaulty ? errorText : "");
      return this;
    }
  }
}
