/**
 * Plays random histories of programs and people on one store, and checks after each step that no
 * setting was lost, misplaced, unlocked or leaked.
 *
 * <p>A <em>script</em> is a list of {@link Action}s, which {@link Chance} makes up from a seed.
 * They act on a {@link World}: up to three {@link Program}s that have {@link Depot} open, the
 * user's store, which a person also edits, and an administrator's policy. Everything runs on one
 * thread and by a {@link SimulatedClock}, so a script always has the same result. An {@link
 * Auditor} stands beside each program, and looks at the store and the getters around its calls.
 *
 * <p>The test does not predict the one thing that Inlay will do, since Inlay may refuse a write
 * that it cannot place. It lists every {@link Outcome} that the accepted {@link Edit}s can have,
 * and the {@link Referee} demands that the store holds one which keeps every {@link Promise}.
 *
 * <p>When a script breaks a promise, {@link Simulation} leaves out whatever is not needed to break
 * it, and prints the rest.
 */
package dev.inlay.simulation;
