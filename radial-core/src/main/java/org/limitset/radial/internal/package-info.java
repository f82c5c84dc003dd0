/** The threshold and the radial model. Internal: they may change in any release. */
@NullMarked
package org.limitset.radial.internal;

import org.jspecify.annotations.NullMarked;
