/** The small statistics that exist only to be drawn: smoothers, bands and thinning. */
@NullMarked
package org.limitset.experiments.internal.report.summary;

import org.jspecify.annotations.NullMarked;
