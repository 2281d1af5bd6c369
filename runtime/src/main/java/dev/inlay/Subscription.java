package dev.inlay;

/** A listener or a watch that runs until it is closed. */
public interface Subscription extends AutoCloseable {
  /** Ends the subscription. Any thread may call this, any number of times; it throws nothing. */
  @Override
  void close();
}
