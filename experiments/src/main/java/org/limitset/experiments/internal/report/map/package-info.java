/** Sites on a map with true proportions. */
@NullMarked
package org.limitset.experiments.internal.report.map;

import org.jspecify.annotations.NullMarked;
