/** Turns the names in a spec into the parts of an analysis. */
@NullMarked
package org.limitset.experiments.internal.wiring;

import org.jspecify.annotations.NullMarked;
