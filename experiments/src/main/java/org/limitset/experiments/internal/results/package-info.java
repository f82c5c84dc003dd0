/** The files that a run writes, and the saved model that {@code predict} reads. */
@NullMarked
package org.limitset.experiments.internal.results;

import org.jspecify.annotations.NullMarked;
