/** Values at gaps and at new sites. Internal: it may change in any release. */
@NullMarked
package org.limitset.simulation.internal.filling;

import org.jspecify.annotations.NullMarked;
