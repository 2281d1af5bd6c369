package dev.inlay.internal.swing.page;

import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.draft.Caption;
import dev.inlay.internal.swing.draft.Draft;
import dev.inlay.internal.swing.draft.Group;
import dev.inlay.internal.swing.draft.Section;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Deals the settings out to pages.
 *
 * <p>A setting or a group goes to the page that it declares, and else stays with its section. If
 * nothing is declared, the root's settings go to "General" and each of its groups to a page of its
 * own. A group keeps its heading, unless that would only repeat the title of the page. Titles that
 * differ only in case are one page.
 */
final class Outline {
  private static final String GENERAL = "General";

  private final Context context;
  private final Node top = new Node(null, "");

  private Outline(Context context) {
    this.context = context;
  }

  /** Returns the pages at the top of the tree, in the order in which they are first mentioned. */
  static List<Page> of(Section root, Context context) {
    var outline = new Outline(context);
    outline.top.child(GENERAL);
    root.children().filter(Draft::isShown).forEach(outline::place);
    return outline.pagesBelow(outline.top, "");
  }

  private void place(Draft draft) {
    Node page = top;
    String own = draft instanceof Group group ? group.declaredLabel() : GENERAL;
    for (String name : draft.page().map(path -> path.split("/")).orElse(new String[] {own})) {
      page = page.child(name);
      if (draft.page().isPresent()) {
        page.name = name; // A declared spelling wins over one that is made from a section's name.
      }
    }
    if (draft instanceof Group group && page.owner == null && page.isNamedAfter(group)) {
      page.owner = group.caption();
      List<Part> parts =
          group instanceof Section section
              ? partsThatStay(section, page)
              : List.of(Part.bodyOf(group, context));
      page.parts.addAll(0, parts); // They belong right below the page's description.
    } else {
      partOf(draft, page).ifPresent(page.parts::add);
    }
  }

  private Optional<Part> partOf(Draft draft, Node page) {
    if (draft instanceof Section section) {
      List<Part> parts = partsThatStay(section, page);
      return parts.isEmpty()
          ? Optional.empty()
          : Optional.of(new Titled(section.caption(), new SectionPart(parts)));
    }
    return Optional.of(Part.of(draft, context));
  }

  /** Returns the views of what stays with a section, and places the rest on its own pages. */
  private List<Part> partsThatStay(Section section, Node page) {
    var parts = new ArrayList<Part>();
    for (Draft child : section.children().filter(Draft::isShown).toList()) {
      if (child.page().map(page.path()::equalsIgnoreCase).orElse(true)) {
        partOf(child, page).ifPresent(parts::add);
      } else {
        place(child);
      }
    }
    return parts;
  }

  /**
   * Builds the pages that have anything on or below them.
   *
   * @param trail the titles of the pages above them, such as "Editor › Code style"
   */
  private List<Page> pagesBelow(Node parent, String trail) {
    var pages = new ArrayList<Page>();
    for (Node node : parent.children.values()) {
      String otherwise = node.path().equals(GENERAL) ? context.words().of(Word.GENERAL) : node.name;
      Caption own = node.owner != null ? node.owner : new Caption("", otherwise, "");
      boolean isTranslated = !own.label().equalsIgnoreCase(node.name);
      String title = context.words().ofPage(node.path(), isTranslated ? own.label() : node.name);
      List<Page> children = pagesBelow(node, trail.isEmpty() ? title : trail + " › " + title);
      if (!node.parts.isEmpty() || !children.isEmpty()) {
        var caption = new Caption(own.path(), title, own.description());
        var content = new Titled(trail, caption, 1.5, new SectionPart(node.parts));
        pages.add(new Page(node.path(), title, content, children));
      }
    }
    return pages;
  }

  /** A page while it is being filled. */
  private static final class Node {
    final @Nullable Node parent;
    final Map<String, Node> children = new LinkedHashMap<>();
    final List<Part> parts = new ArrayList<>();

    String name;

    /** The caption of the group that the page is named after, if there is one. */
    @Nullable Caption owner;

    Node(@Nullable Node parent, String name) {
      this.parent = parent;
      this.name = name;
    }

    String path() {
      return parent == null || parent.parent == null ? name : parent.path() + "/" + name;
    }

    Node child(String title) {
      return children.computeIfAbsent(title.toLowerCase(Locale.ROOT), key -> new Node(this, title));
    }

    boolean isNamedAfter(Group group) {
      return name.equalsIgnoreCase(group.declaredLabel());
    }
  }
}
