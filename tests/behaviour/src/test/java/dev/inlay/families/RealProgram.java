package dev.inlay.families;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A test that runs another program, and fails if that is missing. */
@Test
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
    named = "inlay.programs",
    matches = ".*",
    disabledReason = "needs the program that owns the file")
@interface RealProgram {}
