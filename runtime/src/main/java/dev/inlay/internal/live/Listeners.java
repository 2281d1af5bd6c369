package dev.inlay.internal.live;

import dev.inlay.Problem;
import dev.inlay.Subscription;
import dev.inlay.internal.resolve.Log;
import dev.inlay.internal.resolve.NewProblems;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Notifies listeners of changes. Calls are queued under the configuration's lock, which orders
 * them, and made outside it by one thread at a time. So a listener that writes only adds to the
 * queue that it is being called from.
 */
final class Listeners {
  /** A step from one state to the next, with the problems that came with it. */
  record Transition(Resolved before, Resolved after, List<Problem> newProblems) {}

  private record Call(Listener listener, Runnable action) {}

  private final Set<Listener> listeners = new LinkedHashSet<>();
  private final Queue<Call> calls = new ArrayDeque<>();
  private List<Problem> knownProblems;
  private boolean delivering;

  private final class Listener implements Subscription {
    final Address address;
    final Function<Transition, List<Runnable>> callsFor;

    Listener(Address address, Function<Transition, List<Runnable>> callsFor) {
      this.address = address;
      this.callsFor = callsFor;
    }

    @Override
    public void close() {
      synchronized (Listeners.this) {
        listeners.remove(this);
      }
    }
  }

  Listeners(List<Problem> knownProblems) {
    this.knownProblems = knownProblems;
  }

  /** Adds a listener that picks its own calls from each transition. */
  synchronized Subscription add(Address address, Function<Transition, List<Runnable>> callsFor) {
    var listener = new Listener(address, callsFor);
    listeners.add(listener);
    return listener;
  }

  @SuppressWarnings("ReferenceEquality") // The list is replaced whenever it may have changed.
  synchronized void enqueue(Resolved before, Resolved after, List<Problem> problems) {
    List<Problem> news = List.of();
    if (problems != knownProblems) {
      news = NewProblems.among(problems, knownProblems);
      knownProblems = problems;
    }
    var transition = new Transition(before, after, news);
    for (Listener listener : List.copyOf(listeners)) {
      listener.callsFor.apply(transition).forEach(action -> calls.add(new Call(listener, action)));
    }
  }

  void deliver() {
    synchronized (this) {
      if (delivering) {
        return;
      }
      delivering = true;
    }
    for (Call call = next(); call != null; call = next()) {
      try {
        call.action().run();
      } catch (Throwable failure) {
        // The thread that delivers may be an unrelated writer's, whose save has succeeded.
        Log.listenerFailed(call.listener().address, failure);
      }
    }
  }

  private synchronized @Nullable Call next() {
    Call call = calls.poll();
    while (call != null && !listeners.contains(call.listener())) {
      call = calls.poll();
    }
    delivering = call != null;
    return call;
  }
}
