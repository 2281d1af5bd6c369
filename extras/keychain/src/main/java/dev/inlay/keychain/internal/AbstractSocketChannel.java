package dev.inlay.keychain.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.SocketOption;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SocketChannel;
import java.nio.channels.spi.SelectorProvider;
import java.util.Set;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;

/**
 * A blocking connection to one of Linux's abstract sockets, which have a name but no file. The JDK
 * cannot address them, so this calls the C library. It reads, writes and closes, which is all that
 * dbus-java asks of a channel.
 */
final class AbstractSocketChannel extends SocketChannel {
  private static final short AF_UNIX = 1;
  private static final int SOCK_STREAM = 1;
  private static final int SHUT_RDWR = 2;
  private static final int EINTR = 4;

  private interface CLibrary extends Library {
    int socket(int domain, int type, int protocol) throws LastErrorException;

    int connect(int socket, byte[] address, int length) throws LastErrorException;

    NativeLong read(int socket, byte[] buffer, NativeLong length) throws LastErrorException;

    NativeLong write(int socket, byte[] buffer, NativeLong length) throws LastErrorException;

    int shutdown(int socket, int how);

    int close(int socket);
  }

  private static final CLibrary C = Native.load(Platform.C_LIBRARY_NAME, CLibrary.class);

  private final int descriptor;

  /** Transfers share it and closing takes it alone, since a closed descriptor is soon reused. */
  private final ReadWriteLock use = new ReentrantReadWriteLock();

  private AbstractSocketChannel(int descriptor) {
    super(SelectorProvider.provider());
    this.descriptor = descriptor;
  }

  static SocketChannel connectTo(String name) throws IOException {
    // A sockaddr_un whose path starts with a zero byte.
    byte[] path = ("\0" + name).getBytes(UTF_8);
    ByteBuffer address = ByteBuffer.allocate(Short.BYTES + path.length);
    address.order(ByteOrder.nativeOrder()).putShort(AF_UNIX).put(path);
    int descriptor = call(() -> C.socket(AF_UNIX, SOCK_STREAM, 0));
    try {
      call(() -> C.connect(descriptor, address.array(), address.capacity()));
    } catch (IOException e) {
      C.close(descriptor);
      throw e;
    }
    return new AbstractSocketChannel(descriptor);
  }

  @Override
  public int read(ByteBuffer target) throws IOException {
    if (!target.hasRemaining()) {
      return 0;
    }
    var bytes = new byte[target.remaining()];
    int count = transfer(() -> C.read(descriptor, bytes, new NativeLong(bytes.length)));
    target.put(bytes, 0, count);
    return count == 0 ? -1 : count;
  }

  /** Writes all of the buffer, as a blocking channel does. */
  @Override
  public int write(ByteBuffer source) throws IOException {
    int total = source.remaining();
    while (source.hasRemaining()) {
      var bytes = new byte[source.remaining()];
      source.get(source.position(), bytes);
      int count = transfer(() -> C.write(descriptor, bytes, new NativeLong(bytes.length)));
      source.position(source.position() + count);
    }
    return total;
  }

  private int transfer(Supplier<NativeLong> function) throws IOException {
    use.readLock().lock();
    try {
      if (!isOpen()) {
        throw new ClosedChannelException();
      }
      return call(function).intValue();
    } finally {
      use.readLock().unlock();
    }
  }

  /** Calls a function of the C library, and again if a signal cuts it short. */
  private static <T> T call(Supplier<T> function) throws IOException {
    while (true) {
      try {
        return function.get();
      } catch (LastErrorException e) {
        if (e.getErrorCode() != EINTR) {
          throw new IOException(e.getMessage(), e);
        }
      }
    }
  }

  @Override
  protected void implCloseSelectableChannel() {
    C.shutdown(descriptor, SHUT_RDWR); // This wakes a thread that waits in a transfer.
    use.writeLock().lock();
    try {
      C.close(descriptor);
    } finally {
      use.writeLock().unlock();
    }
  }

  @Override
  protected void implConfigureBlocking(boolean block) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean isConnected() {
    return isOpen();
  }

  @Override
  public boolean isConnectionPending() {
    return false;
  }

  @Override
  public boolean finishConnect() {
    return true;
  }

  @Override
  public Set<SocketOption<?>> supportedOptions() {
    return Set.of();
  }

  @Override
  public long read(ByteBuffer[] targets, int offset, int length) {
    throw new UnsupportedOperationException();
  }

  @Override
  public long write(ByteBuffer[] sources, int offset, int length) {
    throw new UnsupportedOperationException();
  }

  @Override
  public SocketChannel bind(SocketAddress local) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean connect(SocketAddress remote) {
    throw new UnsupportedOperationException();
  }

  @Override
  public <T> SocketChannel setOption(SocketOption<T> name, T value) {
    throw new UnsupportedOperationException();
  }

  @Override
  public <T> T getOption(SocketOption<T> name) {
    throw new UnsupportedOperationException();
  }

  @Override
  public SocketChannel shutdownInput() {
    throw new UnsupportedOperationException();
  }

  @Override
  public SocketChannel shutdownOutput() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Socket socket() {
    throw new UnsupportedOperationException();
  }

  @Override
  public SocketAddress getLocalAddress() {
    throw new UnsupportedOperationException();
  }

  @Override
  public SocketAddress getRemoteAddress() {
    throw new UnsupportedOperationException();
  }
}
