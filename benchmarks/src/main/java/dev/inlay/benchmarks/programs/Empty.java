package dev.inlay.benchmarks.programs;

/** What a JVM costs by itself. */
public final class Empty {
  private Empty() {}

  public static void main(String[] args) {
    System.out.println(Keys.SUM);
  }
}
