/** Station records, the choice of gauges, and the result of a fit. */
@NullMarked
package org.limitset.radial;

import org.jspecify.annotations.NullMarked;
