/** The {@code limitset} program. */
@NullMarked
package org.limitset.experiments;

import org.jspecify.annotations.NullMarked;
