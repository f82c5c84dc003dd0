/** Events as sets of points. Internal: they may change in any release. */
@NullMarked
package org.limitset.simulation.internal.event;

import org.jspecify.annotations.NullMarked;
