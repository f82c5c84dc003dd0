/** The joint tail model. Internal: it may change in any release. */
@NullMarked
package org.limitset.simulation.internal;

import org.jspecify.annotations.NullMarked;
