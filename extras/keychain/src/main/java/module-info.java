/** Keeps the key that encrypts secrets in the credential store of the system. */
// java-keyring and JNA ship as automatic modules.
@SuppressWarnings("requires-automatic")
module dev.inlay.keychain {
  requires transitive dev.inlay.runtime;
  requires com.sun.jna;
  requires java.keyring;
  requires org.freedesktop.dbus;
  requires static org.jspecify;

  exports dev.inlay.keychain;

  provides org.freedesktop.dbus.spi.transport.ITransportProvider with
      dev.inlay.keychain.internal.AbstractSocketProvider;
}
