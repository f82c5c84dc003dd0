/** From records to joint tail probabilities. Start at {@link org.limitset.analysis.Analysis}. */
@NullMarked
package org.limitset.analysis;

import org.jspecify.annotations.NullMarked;
