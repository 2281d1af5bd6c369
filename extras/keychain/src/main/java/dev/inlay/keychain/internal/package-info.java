/** Lets dbus-java reach a bus on one of Linux's abstract sockets. It is no part of the API. */
@NullMarked
package dev.inlay.keychain.internal;

import org.jspecify.annotations.NullMarked;
