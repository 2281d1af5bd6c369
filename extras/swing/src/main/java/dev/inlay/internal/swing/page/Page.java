package dev.inlay.internal.swing.page;

import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;

/**
 * One page of the tree.
 *
 * @param path the declared titles from the top down, with slashes between them
 * @param title what the tree calls it
 * @param content its heading and its own settings, without those of the pages below it
 */
record Page(String path, String title, Titled content, List<Page> children) {
  /** Returns this page and all below it, in the order of the tree. */
  Stream<Page> andBelow() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Page::andBelow));
  }

  JComponent view() {
    return content.view();
  }

  Stream<Leaf> leaves() {
    return content.leaves();
  }

  boolean hasErrors() {
    return leaves().anyMatch(Leaf::isRefused);
  }

  /** Returns the title, which the tree shows and finds typed letters in. */
  @Override
  public String toString() {
    return title;
  }
}
