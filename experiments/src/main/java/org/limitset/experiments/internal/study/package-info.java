/** Simulation studies: one analysis, run on many simulated samples and compared with the truth. */
@NullMarked
package org.limitset.experiments.internal.study;

import org.jspecify.annotations.NullMarked;
