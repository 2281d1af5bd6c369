package dev.inlay.keychain.internal;

import java.io.IOException;
import java.nio.channels.SocketChannel;
import org.freedesktop.dbus.connections.BusAddress;
import org.freedesktop.dbus.connections.SASL;
import org.freedesktop.dbus.connections.config.TransportConfig;
import org.freedesktop.dbus.connections.transports.AbstractTransport;
import org.freedesktop.dbus.spi.transport.ITransportProvider;
import org.jspecify.annotations.Nullable;

/**
 * A transport for clients of a {@code unix:abstract=} bus, which dbus-java loads as a service.
 *
 * <p>dbus-java has transports that can do this, but it fails if it finds two for {@code unix:}, and
 * an application may well have the usual one. So this one has a type of address to itself.
 */
public final class AbstractSocketProvider implements ITransportProvider {
  private static final String TYPE = "inlay-abstract";
  private static final String NAME = "name";

  /** Called by the service loader. */
  public AbstractSocketProvider() {}

  /**
   * Returns the address that leads dbus-java to this transport.
   *
   * @param name the name of the socket
   * @return the address
   */
  public static BusAddress address(String name) {
    return BusAddress.of(TYPE + ":" + NAME + "=none").addParameter(NAME, name);
  }

  @Override
  public String getTransportName() {
    return TYPE;
  }

  @Override
  public String getSupportedBusType() {
    return TYPE;
  }

  @Override
  public AbstractTransport createTransport(BusAddress address, TransportConfig config) {
    return new Transport(address, config);
  }

  @Override
  public String createDynamicSessionAddress(boolean listening) {
    throw onlyForClients();
  }

  private static UnsupportedOperationException onlyForClients() {
    return new UnsupportedOperationException(TYPE + " only connects to a bus");
  }

  private static final class Transport extends AbstractTransport {
    private @Nullable SocketChannel channel;

    Transport(BusAddress address, TransportConfig config) {
      super(address, config);
      getSaslConfig().setAuthMode(SASL.AUTH_EXTERNAL);
    }

    @Override
    protected SocketChannel connectImpl() throws IOException {
      channel = AbstractSocketChannel.connectTo(getAddress().getParameterValue(NAME));
      return channel;
    }

    @Override
    protected void closeTransport() throws IOException {
      if (channel != null) {
        channel.close();
      }
    }

    @Override
    protected boolean hasFileDescriptorSupport() {
      return false;
    }

    @Override
    protected boolean isBound() {
      return false;
    }

    @Override
    protected void bindImpl() {
      throw onlyForClients();
    }

    @Override
    protected SocketChannel acceptImpl() {
      throw onlyForClients();
    }
  }
}
