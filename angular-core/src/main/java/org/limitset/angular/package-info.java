/** Models of the angle of an extreme row: the direction in which it lies from the origin. */
@NullMarked
package org.limitset.angular;

import org.jspecify.annotations.NullMarked;
