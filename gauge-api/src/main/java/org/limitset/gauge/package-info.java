/** What a gauge is, and the sites that it lives on. Start at {@link org.limitset.gauge.Gauge}. */
@NullMarked
package org.limitset.gauge;

import org.jspecify.annotations.NullMarked;
