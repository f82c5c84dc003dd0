/** Censored likelihoods and their copulas. Internal: they may change in any release. */
@NullMarked
package org.limitset.comparators.internal;

import org.jspecify.annotations.NullMarked;
