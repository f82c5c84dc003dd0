/** JMH benchmarks of the kernels and of whole fits. Run them with {@code benchmarks/run}. */
@NullMarked
package org.limitset.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
