package dev.inlay.registry;

import dev.inlay.registry.RegStatement.Assignment;
import dev.inlay.registry.RegStatement.Header;
import dev.inlay.registry.RegStatement.Other;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** A {@code [key]} line of a .reg file, and the statements up to the next one. */
final class RegBlock {
  /** Holds a statement, so that it can be replaced or removed without a search. */
  static final class Slot {
    private static final RegStatement REMOVED = new Other("");

    RegStatement statement;

    private Slot(RegStatement statement) {
      this.statement = statement;
    }

    void clear() {
      statement = REMOVED;
    }

    private boolean isClear() {
      return statement.equals(REMOVED);
    }
  }

  private final Deque<Slot> body = new ArrayDeque<>();

  /** Comments and blank lines that are known to follow the last value. */
  private final Deque<Slot> tail = new ArrayDeque<>();

  RegBlock(List<RegStatement> statements) {
    statements.forEach(statement -> body.add(new Slot(statement)));
  }

  List<Slot> slots() {
    return Stream.concat(body.stream(), tail.stream()).filter(slot -> !slot.isClear()).toList();
  }

  /** Adds a statement after the last value, or after the header if there is none. */
  Slot insert(RegStatement statement) {
    moveCommentsToTail();
    var slot = new Slot(statement);
    body.add(slot);
    return slot;
  }

  /** Ends the block with a blank line, unless it ends with one. It must not be empty. */
  void endWithBlankLine(String newline) {
    moveCommentsToTail();
    if (tail.isEmpty() || !tail.getLast().statement.text().isBlank()) {
      tail.add(new Slot(new Other(newline)));
    }
  }

  /** Removes the header and the values, and the blank lines too unless a comment is left. */
  void keepOnlyComments() {
    body.removeIf(slot -> slot.statement instanceof Header || slot.statement instanceof Assignment);
    if (slots().stream().allMatch(slot -> slot.statement.text().isBlank())) {
      body.clear();
      tail.clear();
    }
  }

  boolean isEmpty() {
    return body.isEmpty() && tail.isEmpty();
  }

  /** Makes the body end with a value or the header. Each slot is moved at most once. */
  private void moveCommentsToTail() {
    while (!body.isEmpty() && body.getLast().statement instanceof Other) {
      Slot slot = body.removeLast();
      if (!slot.isClear()) {
        tail.addFirst(slot);
      }
    }
  }
}
