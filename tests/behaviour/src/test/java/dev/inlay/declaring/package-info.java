/** Runs the code that is generated for each shape and type of declaration. */
package dev.inlay.declaring;
