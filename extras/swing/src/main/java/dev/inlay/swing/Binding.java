package dev.inlay.swing;

import dev.inlay.ConfigException;
import dev.inlay.Problem;
import dev.inlay.Setting;
import dev.inlay.Subscription;
import dev.inlay.internal.swing.Follower;
import dev.inlay.internal.swing.SwingThread;
import dev.inlay.internal.swing.Word;
import dev.inlay.internal.swing.Words;
import dev.inlay.internal.swing.widget.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** Keeps one control and one setting alike. Only the control's listeners hold it strongly. */
final class Binding implements Subscription {
  private final JComponent control;
  private final Setting<?> setting;
  private final Runnable show;
  private final Runnable write;
  private final BooleanSupplier isBeingEdited;
  private final Follower<Binding> follower = new Follower<>(this, Binding::follow);
  private final List<Runnable> removals = new ArrayList<>();

  private boolean isShowing;
  private boolean isLocked;

  /** The reason that stands in for the application's tool tip, if there is one. */
  private @Nullable String reason;

  private @Nullable String ownToolTip;

  /**
   * Fills the control, and starts to follow the setting.
   *
   * @param isBeingEdited tells whether the user is amid a change, which must not be overwritten
   */
  Binding(
      JComponent control,
      Setting<?> setting,
      Runnable show,
      Runnable write,
      BooleanSupplier isBeingEdited) {
    this.control = control;
    this.setting = setting;
    this.show = show;
    this.write = write;
    this.isBeingEdited = isBeingEdited;
    show();
    follower.listen(update -> setting.onChange(value -> update.run()));
    follower.listen(update -> setting.onLockChange(locked -> update.run()));
    follower.updateNow();
  }

  /** Adds a listener to the control for as long as the binding lasts. */
  <L> Binding listen(L listener, Consumer<L> add, Consumer<L> remove) {
    add.accept(listener);
    return onClose(() -> remove.accept(listener));
  }

  /** Notes how to undo something that was done to the control. */
  Binding onClose(Runnable removal) {
    removals.add(removal);
    return this;
  }

  /** Saves what the control holds. If that is refused, the control goes back and says why. */
  void commit() {
    if (isShowing) {
      return;
    }
    try {
      write.run();
      report(null);
      show();
    } catch (ConfigException e) {
      report(e.problems().get(0));
      show();
      UIManager.getLookAndFeel().provideErrorFeedback(control);
    }
  }

  @Override
  public void close() {
    follower.close();
    SwingThread.run(() -> removals.forEach(Runnable::run));
  }

  private void follow() {
    if (isLocked != setting.isLocked()) {
      isLocked = !isLocked;
      control.setEnabled(!isLocked);
      report(null);
    }
    if (isLocked || !isBeingEdited.getAsBoolean()) {
      show();
    }
  }

  private void show() {
    isShowing = true;
    try {
      show.run();
    } catch (ConfigException noValue) {
      // A required setting has none yet, or its entry is gone. A write will say which.
    } finally {
      isShowing = false;
    }
  }

  private void report(@Nullable Problem refusal) {
    if (reason == null) {
      ownToolTip = control.getToolTipText();
    }
    if (refusal != null) {
      reason = Words.ENGLISH.of(Word.NOT_SAVED, Words.cause(refusal, setting.name()));
    } else {
      reason = isLocked ? Words.ENGLISH.of(setting.origin()) : null;
    }
    control.setToolTipText(reason != null ? reason : ownToolTip);
    Look.outline(control, refusal != null);
    control.putClientProperty(SwingSettings.PROBLEM, refusal);
  }
}
