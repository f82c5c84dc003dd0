/** Spatial processes with known extremal dependence, to test estimators on. */
@NullMarked
package org.limitset.simulation.process;

import org.jspecify.annotations.NullMarked;
