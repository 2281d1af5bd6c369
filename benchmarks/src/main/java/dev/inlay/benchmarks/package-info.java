/** Measures Inlay and its peers. {@code Report} runs the suites and prints their tables. */
@NullMarked
package dev.inlay.benchmarks;

import org.jspecify.annotations.NullMarked;
