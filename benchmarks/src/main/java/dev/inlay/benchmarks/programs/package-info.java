/**
 * The same program in each library: load 50 settings, read each as its type, and print their sum.
 * Each is written to start as fast as its library allows.
 */
@NullMarked
package dev.inlay.benchmarks.programs;

import org.jspecify.annotations.NullMarked;
