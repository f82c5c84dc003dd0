/** Numerical building blocks. Internal: they may change in any release. */
@NullMarked
package org.limitset.numerics.internal;

import org.jspecify.annotations.NullMarked;
