package dev.inlay.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** Compares each operation at one size and at ten times that, and times the processor in javac. */
final class Growth {
  private Growth() {}

  static void report(Path scratch) throws Exception {
    byte[] megabyte = ParseBenchmark.file(1_000_000, true);
    byte[] tenMegabytes = ParseBenchmark.file(10_000_000, true);
    var small = new Sized(scratch, 200);
    var large = new Sized(scratch, 2000);

    Table.header(
        "Ten times the input", "ms, small", "ms, large", "times the time", "times the allocation");
    row(
        "parse 1 and 10 MB",
        101,
        () -> ParseBenchmark.parse(megabyte),
        () -> ParseBenchmark.parse(tenMegabytes));
    row(
        "migrate and save 1,000 and 10,000 entries",
        11,
        Migrating.entries(scratch, 1000),
        Migrating.entries(scratch, 10_000));
    row("open 200 and 2,000 keys", 501, small.program("open"), large.program("open"));
    row("edit all of them", 301, small.program("edit"), large.program("edit"));
    row("process them", 11, small.process(), large.process());
    row(
        "open a header with 200 and 2,000 dots",
        501,
        LongNames.header(scratch, 200),
        LongNames.header(scratch, 2000));
    row(
        "open a .properties key with 1,000 and 10,000 dots",
        101,
        LongNames.property(scratch, 1000),
        LongNames.property(scratch, 10_000));
    row(
        "open a .reg key 50 and 500 deep",
        501,
        LongNames.registryKey(scratch, 50),
        LongNames.registryKey(scratch, 500));

    ListGrowth.report(scratch);

    Table.header("A fresh javac", "the interface alone, ms", "the processor and its code add, ms");
    javacRow("50 keys", new Sized(scratch, 50));
    javacRow("2,000 keys", large);
  }

  private static void row(String title, int rounds, Measure.Work small, Measure.Work large)
      throws Exception {
    double[] millis = Measure.medians(rounds, rounds, List.of(small, large));
    double memory = Measure.allocated(large) / Measure.allocated(small);
    Table.row(title, millis[0], millis[1], millis[1] / millis[0], memory);
  }

  private static void javacRow(String title, Sized sized) throws Exception {
    double[] millis = Measure.medians(1, 5, List.of(sized.coldJavac(false), sized.coldJavac(true)));
    Table.row(title, millis[0], millis[1] - millis[0]);
  }
}
