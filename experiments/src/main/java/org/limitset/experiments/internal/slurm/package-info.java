/** A study as Slurm jobs. */
@NullMarked
package org.limitset.experiments.internal.slurm;

import org.jspecify.annotations.NullMarked;
