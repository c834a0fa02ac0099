/** Rendering on Apache Spark. The command line finds it at run time; nothing else depends on it. */
package nullcone.cluster;
