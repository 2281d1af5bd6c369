/** The files of other programs through typed bindings, with each program reading the result. */
package dev.inlay.families;
