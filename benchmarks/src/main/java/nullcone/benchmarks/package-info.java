/**
 * JMH benchmarks of the kernels and the renderer, and whole-program races against other tracers.
 */
package nullcone.benchmarks;
