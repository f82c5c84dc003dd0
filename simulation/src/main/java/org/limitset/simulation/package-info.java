/** The questions that a fitted tail model answers: events, estimators and probabilities. */
@NullMarked
package org.limitset.simulation;

import org.jspecify.annotations.NullMarked;
