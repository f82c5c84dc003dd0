/** The commands, and what they print. */
@NullMarked
package org.limitset.experiments.internal.cli;

import org.jspecify.annotations.NullMarked;
