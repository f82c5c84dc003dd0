/** The established models that the geometric one is compared with, by censored likelihood. */
@NullMarked
package org.limitset.comparators;

import org.jspecify.annotations.NullMarked;
