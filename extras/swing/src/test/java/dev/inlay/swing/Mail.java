package dev.inlay.swing;

import dev.inlay.Settings;
import dev.inlay.internal.swing.SwingThread;
import dev.inlay.store.Layers;
import dev.inlay.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.swing.JTree;
import javax.swing.tree.TreePath;

/** A panel on a {@link MailConfig}, with its files and ways to change them from outside. */
final class Mail {
  final Path user;
  final Path policy;
  final Path defaults;
  final InlayMailConfig config;
  final SettingsPanel panel;
  final Tree tree;

  Mail(Path folder, String text) throws IOException {
    this(folder, text, SettingsPanel::new);
  }

  Mail(Path folder, String text, Function<Settings, SettingsPanel> maker) throws IOException {
    this(folder, text, layers -> layers, maker);
  }

  Mail(
      Path folder,
      String text,
      UnaryOperator<Layers.Builder> options,
      Function<Settings, SettingsPanel> maker)
      throws IOException {
    user = Files.writeString(folder.resolve("mail.ini"), text);
    policy = folder.resolve("policy.ini");
    defaults = folder.resolve("defaults.ini");
    config =
        InlayMailConfig.open(
            options
                .apply(Layers.builder())
                .mandated(Stores.ini(policy))
                .user(Stores.ini(user))
                .adminDefaults(Stores.ini(defaults))
                .build());
    panel = SwingThread.call(() -> maker.apply(config.settings()));
    tree = new Tree(panel);
  }

  String text() throws IOException {
    return Files.readString(user);
  }

  /** Rewrites a file, and waits until the panel has heard of it. */
  void change(Path file, String text) throws IOException {
    Files.writeString(file, text);
    config.settings().reload();
    SwingThread.run(() -> {});
  }

  void showPage(String page) {
    SwingThread.run(() -> panel.showPage(page));
  }

  /** Returns the rows of the tree, indented by their depth, with "!" after those with errors. */
  List<String> pages() {
    JTree pages = tree.all(JTree.class).get(0);
    return SwingThread.call(
        () -> IntStream.range(0, pages.getRowCount()).mapToObj(row -> row(pages, row)).toList());
  }

  private static String row(JTree pages, int row) {
    TreePath path = pages.getPathForRow(row);
    Object node = path.getLastPathComponent();
    String remark =
        pages
            .getCellRenderer()
            .getTreeCellRendererComponent(pages, node, false, true, false, row, false)
            .getAccessibleContext()
            .getAccessibleDescription();
    return " ".repeat(path.getPathCount() - 2) + node + (remark.isEmpty() ? "" : "!");
  }
}
