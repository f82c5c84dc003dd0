/** The fits and samplers of the angular models. Internal: they may change in any release. */
@NullMarked
package org.limitset.angular.internal;

import org.jspecify.annotations.NullMarked;
