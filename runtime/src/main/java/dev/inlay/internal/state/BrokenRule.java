package dev.inlay.internal.state;

import dev.inlay.Problem;
import java.util.List;

/**
 * An invariant that does not hold, or a default that cannot be computed.
 *
 * @param reason the message that an invariant threw, or empty if it cannot be shown
 * @param inputs the full names of what an invariant read; none for a default
 */
public record BrokenRule(Problem problem, String reason, List<String> inputs) {}
