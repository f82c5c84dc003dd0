/** The paper's gauges. Internal: get them by name from {@link org.limitset.gauge.Gauges}. */
@NullMarked
package org.limitset.gauge.impls.internal;

import org.jspecify.annotations.NullMarked;
