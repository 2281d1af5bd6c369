package dev.inlay.keychain;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.freedesktop.dbus.DBusPath;
import org.freedesktop.dbus.connections.IDisconnectCallback;
import org.freedesktop.dbus.connections.impl.DBusConnection;
import org.freedesktop.dbus.exceptions.DBusException;
import org.freedesktop.dbus.exceptions.DBusExecutionException;
import org.freedesktop.dbus.matchrules.DBusMatchRuleBuilder;
import org.freedesktop.dbus.messages.Message;
import org.freedesktop.dbus.messages.MethodCall;
import org.freedesktop.dbus.messages.constants.MessageTypes;
import org.jspecify.annotations.Nullable;

/**
 * Another program on the session bus, with a connection to it. Every wait ends on an interrupt, on
 * the end of that program or of the bus, and when the patience runs out.
 *
 * <p>Calls are made by name and signature. dbus-java's proxies would need public types in an
 * exported package, and have one time limit for the whole JVM.
 */
final class BusPeer implements AutoCloseable {
  /** The peer's answer that it lacks what was asked for. */
  static final class NotSupportedException extends IOException {
    private static final long serialVersionUID = 1;

    NotSupportedException(String message) {
      super(message);
    }
  }

  /** A signal that is being listened for. */
  interface Signal {
    /** Waits for the signal, which messages call by the given words. */
    Reply await(String what) throws IOException;
  }

  private static final long LAST_CALL_MILLIS = 1_000;

  private final Duration patience;
  private final DBusConnection bus;

  /** Fails when no more signals can come. */
  private final CompletableFuture<Message> end = new CompletableFuture<>();

  /**
   * The well-known name at first, and then the unique name of the program that has answered. Object
   * paths would mean nothing to one that took over the well-known name.
   */
  private String name;

  BusPeer(String name, Duration patience) throws IOException {
    this.name = name;
    this.patience = patience;
    bus =
        SessionBus.connect(
            new IDisconnectCallback() {
              @Override
              public void disconnectOnError(IOException e) {
                end.completeExceptionally(e);
              }
            });
  }

  /** Calls a method, whose arguments have the given D-Bus signature. */
  Reply call(DBusPath object, String type, String method, String signature, Object... arguments)
      throws IOException {
    try {
      Message answer =
          send(object, type, method, signature, arguments).getReply(patience.toMillis());
      if (answer == null) {
        throw gaveUp("an answer to " + method);
      }
      Reply reply = replyOf(method, answer);
      if (answer.getType() == MessageTypes.ERROR.getId()) {
        String message = method + " failed with " + answer.getName() + " " + reply.values();
        throw "org.freedesktop.DBus.Error.NotSupported".equals(answer.getName())
            ? new NotSupportedException(message)
            : new IOException(message);
      }
      name = answer.getSource();
      return reply;
    } catch (DBusException | DBusExecutionException e) {
      throw new IOException(method + " failed: " + e.getMessage(), e);
    }
  }

  /** Makes a last call before the connection is closed, whose outcome is of no interest. */
  void tell(DBusPath object, String type, String method) {
    boolean wasInterrupted = Thread.interrupted();
    try {
      // Closing would drop a message that is still on its way.
      send(object, type, method, null).getReply(LAST_CALL_MILLIS);
    } catch (DBusException | DBusExecutionException e) {
      // The bus is gone, which the peer has noticed too.
    } finally {
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private MethodCall send(
      DBusPath object, String type, String method, @Nullable String signature, Object... arguments)
      throws DBusException {
    MethodCall call =
        bus.getMessageFactory()
            .createMethodCall(name, object.getPath(), type, method, (byte) 0, signature, arguments);
    bus.sendMessage(call);
    return call;
  }

  /** Starts to listen for a signal from an object that an earlier call has returned. */
  Signal expect(DBusPath object, String type, String member) throws IOException {
    var signal = new CompletableFuture<Message>();
    try {
      bus.addGenericSigHandler(
          signals(name, type, member).withPath(object.getPath()).build(), signal::complete);
      bus.addGenericSigHandler(
          signals("org.freedesktop.DBus", "org.freedesktop.DBus", "NameOwnerChanged")
              .withArg0123(0, name)
              .build(),
          left -> end.completeExceptionally(new IOException("it has left the bus")));
    } catch (DBusException | DBusExecutionException e) {
      throw new IOException("cannot listen for " + member + ": " + e.getMessage(), e);
    }
    return what -> {
      try {
        Message message = signal.applyToEither(end, m -> m).get(patience.toMillis(), MILLISECONDS);
        return replyOf(member, message);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw gaveUp(what);
      } catch (TimeoutException e) {
        throw gaveUp(what);
      } catch (ExecutionException e) {
        throw new IOException("the service went away while waiting for " + what, e.getCause());
      }
    };
  }

  private static DBusMatchRuleBuilder signals(String sender, String type, String member) {
    return DBusMatchRuleBuilder.create()
        .withType(MessageTypes.SIGNAL)
        .withSender(sender)
        .withInterface(type)
        .withMember(member);
  }

  private static Reply replyOf(String member, Message message) throws IOException {
    try {
      Object[] values = message.getParameters();
      return new Reply(member, values == null ? List.of() : Arrays.asList(values));
    } catch (DBusException e) {
      throw new IOException("the answer to " + member + " cannot be decoded", e);
    }
  }

  private IOException gaveUp(String what) {
    return new IOException(
        Thread.currentThread().isInterrupted()
            ? "interrupted while waiting for " + what
            : "gave up after waiting " + patience.toSeconds() + " s for " + what);
  }

  /** Ends the connection and its threads, which would keep the JVM from ending. */
  @Override
  public void close() {
    bus.disconnect();
  }
}
