/** A study's checkpoints, summarised against the truth and written as tables. */
@NullMarked
package org.limitset.experiments.internal.study.gather;

import org.jspecify.annotations.NullMarked;
