package dev.inlay.sample;

import static javax.swing.SwingUtilities.invokeLater;

import dev.inlay.ConfigException;
import dev.inlay.Subscription;
import dev.inlay.sample.QuillConfig.Theme;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;

/** Quill's preferences. Each control follows its setting, and Apply saves all edits or none. */
final class PreferencesWindow {
  private final InlayQuillConfig config;
  private final JFrame frame = new JFrame("Quill Preferences");
  private final List<Row<?>> rows = new ArrayList<>();
  private final List<Subscription> subscriptions = new ArrayList<>();

  /** A save may wait for another process, so it stays off Swing's thread. */
  private final ExecutorService saver = Executors.newSingleThreadExecutor();

  private PreferencesWindow(InlayQuillConfig config) {
    this.config = config;
  }

  /** Opens the window. The result completes when it has been closed and all is saved. */
  static CompletableFuture<Boolean> show(InlayQuillConfig config) {
    var closed = new CompletableFuture<Boolean>();
    return CompletableFuture.runAsync(
            () -> {
              UIManager.put("swing.boldMetal", false);
              UIManager.put("TextField.inactiveForeground", Color.GRAY);
              UIManager.put("FormattedTextField.inactiveForeground", Color.GRAY);
              new PreferencesWindow(config).open(closed);
            },
            SwingUtilities::invokeLater)
        .thenCompose(opened -> closed);
  }

  private void open(CompletableFuture<Boolean> closed) {
    Box groups = Box.createVerticalBox();
    groups.setBorder(BorderFactory.createEmptyBorder(10, 10, 0, 10));
    groups.add(
        group(
            "General",
            new Row<>("Theme", Control.dropDown(config.themeSetting(), Theme.values())),
            new Row<>("Recent files", Control.pathPerLine(config.recentFilesSetting()))));
    var editor = config.editor();
    groups.add(
        group(
            "Editor",
            new Row<>("Font size", Control.spinner(editor.fontSizeSetting())),
            new Row<>("Wrap lines", Control.checkBox(editor.wordWrapSetting())),
            new Row<>("Save every", Control.text(editor.autosaveSetting()))));
    var network = config.network();
    groups.add(
        group(
            "Network",
            new Row<>("Proxy", Control.text(network.proxyHostSetting())),
            new Row<>("Port", Control.spinner(network.portSetting())),
            new Row<>("Password", Control.text(network.passwordSetting())),
            new Row<>("Time-out", Control.text(network.timeoutSetting()))));
    int labelWidth =
        rows.stream().mapToInt(row -> row.label.getPreferredSize().width).max().orElse(0);
    rows.forEach(
        row ->
            row.label.setPreferredSize(
                new Dimension(labelWidth, row.reset.getPreferredSize().height)));

    frame.add(groups);
    frame.add(buttons(), BorderLayout.SOUTH);
    frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            subscriptions.forEach(Subscription::close);
            saver.execute(() -> closed.complete(true));
            saver.shutdown();
          }
        });
    frame.pack();
    frame.setLocationRelativeTo(null);
    frame.setVisible(true);
  }

  private JPanel group(String title, Row<?>... members) {
    var panel = new JPanel(new GridBagLayout());
    panel.setBorder(BorderFactory.createTitledBorder(title));
    var cell = new GridBagConstraints();
    cell.gridy = 0;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(2, 6, 2, 6);
    for (Row<?> row : members) {
      JComponent control = row.control.component();
      panel.add(row.label, cell);
      cell.weightx = 1;
      panel.add(control instanceof JTextArea ? new JScrollPane(control) : control, cell);
      cell.weightx = 0;
      panel.add(row.reset, cell);
      panel.add(row.note, cell);
      cell.gridy++;
      row.reset.addActionListener(event -> save(Map.of(row, row.control.setting()::reset)));
      subscriptions.addAll(row.follow());
      rows.add(row);
    }
    return panel;
  }

  private JPanel buttons() {
    var apply = new JButton("Apply");
    apply.setName("apply");
    apply.addActionListener(event -> apply());
    frame.getRootPane().setDefaultButton(apply);
    var close = new JButton("Close");
    close.setName("close");
    close.addActionListener(event -> frame.dispose());
    var panel = new JPanel(new FlowLayout(FlowLayout.TRAILING, 12, 10));
    panel.add(apply);
    panel.add(close);
    return panel;
  }

  /** Saves only what the user edited, so that the rest keeps following its default. */
  private void apply() {
    var writes = new LinkedHashMap<Row<?>, Runnable>();
    for (Row<?> row : rows) {
      row.refreshUnlessEdited();
      row.pendingWrite().ifPresent(write -> writes.put(row, write));
    }
    save(writes);
  }

  private void save(Map<Row<?>, Runnable> writes) {
    saver.execute(
        () -> {
          var errors = new LinkedHashMap<Row<?>, ConfigException>();
          try {
            config.edit(c -> tryAll(writes, errors));
            invokeLater(() -> writes.keySet().forEach(Row::refresh));
          } catch (ConfigException e) {
            invokeLater(() -> showErrors(writes.keySet(), errors, e));
          }
        });
  }

  /** Runs every write, so that the user sees all errors at once, and then fails if any did. */
  private static void tryAll(Map<Row<?>, Runnable> writes, Map<Row<?>, ConfigException> errors) {
    writes.forEach(
        (row, write) -> {
          try {
            write.run();
          } catch (ConfigException e) {
            errors.put(row, e);
          }
        });
    if (!errors.isEmpty()) {
      throw errors.values().iterator().next();
    }
  }

  private void showErrors(
      Set<Row<?>> tried, Map<Row<?>, ConfigException> errors, ConfigException failure) {
    tried.forEach(row -> row.note.setText(""));
    errors.forEach(Row::showError);
    if (errors.isEmpty()) {
      JOptionPane.showMessageDialog(
          frame, failure.getMessage(), "Not saved", JOptionPane.ERROR_MESSAGE);
    }
  }
}
