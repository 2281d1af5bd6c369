package com.example;

import java.nio.file.Path;

public final class Main {
  public static void main(String[] arguments) {
    var notes = InlayNotes.open(Path.of(arguments[0]));
    System.out.println(notes.theme() + " " + notes.network().port() + " " + notes.mirrors().size());
    notes.edit(
        draft -> {
          draft.setTheme(Notes.Theme.HIGH_CONTRAST);
          draft.network().setPort(9090);
          draft.mirrorsSection().add(mirror -> mirror.setPort(1));
        });
  }
}
