package com.example;

public final class Main {
  public static void main(String[] arguments) {
    InlayNotes notes = InlayNotes.inMemory();
    notes.toString();
    notes.network().toString();
  }
}
