/** What a study keeps on disk. These records are a stored format: add to them, never rename. */
@NullMarked
package org.limitset.experiments.internal.study.store;

import org.jspecify.annotations.NullMarked;
