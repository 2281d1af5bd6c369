package dev.inlay.internal.edit;

import java.util.ArrayList;
import java.util.List;

/** A stack of the actions that take back the changes of an edit. For one thread. */
final class Undo {
  private final List<Runnable> steps = new ArrayList<>();

  /** Returns the point to which {@link #backTo} can return. */
  int mark() {
    return steps.size();
  }

  void add(Runnable inverse) {
    steps.add(inverse);
  }

  /** Adds an element to a list until this step is taken back. */
  <T> void append(List<T> list, T element) {
    list.add(element);
    add(() -> list.remove(list.size() - 1));
  }

  void backTo(int mark) {
    while (steps.size() > mark) {
      steps.remove(steps.size() - 1).run();
    }
  }
}
