/** JMH benchmarks. docs/performance.md says how to run them. */
@NullMarked
package carpus.benchmarks;

import org.jspecify.annotations.NullMarked;
