/** The eight fits written the plain way with Commons Math, sharing no numerics with limitset. */
@NullMarked
package org.limitset.benchmarks.internal.baseline;

import org.jspecify.annotations.NullMarked;
