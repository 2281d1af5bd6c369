package com.example;

import dev.inlay.annotations.Default;

/** How to connect. */
public interface Network {
  /** The port to listen on. */
  @Default("8080")
  int port();
}
