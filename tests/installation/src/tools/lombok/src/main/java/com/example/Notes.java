package com.example;

import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Default;

@Configuration
public interface Notes {
  @Default("example.org")
  Host host();

  static void main(String[] arguments) {
    System.out.print(InlayNotes.inMemory().host().getName());
  }
}
