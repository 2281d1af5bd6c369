package dev.inlay.benchmarks.programs;

import java.nio.file.Path;

/** The program in Inlay. With no argument it opens the standard places. */
public final class WithInlay {
  private WithInlay() {}

  public static void main(String[] args) {
    var config = args.length == 0 ? InlayFifty.open() : InlayFifty.open(Path.of(args[0]));
    System.out.println(
        Group.sum(
            config.editor(), config.network(), config.storage(), config.window(), config.tools()));
  }
}
