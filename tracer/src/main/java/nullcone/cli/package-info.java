/**
 * The Picocli commands. They hold no rendering logic, and are no part of the library's interface.
 */
package nullcone.cli;
