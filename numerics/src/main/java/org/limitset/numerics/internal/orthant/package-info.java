/** Multivariate normal probabilities by lattice rules. Internal: may change in any release. */
@NullMarked
package org.limitset.numerics.internal.orthant;

import org.jspecify.annotations.NullMarked;
