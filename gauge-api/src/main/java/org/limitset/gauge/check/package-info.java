/** The conformance check that every gauge, built-in or plug-in, should pass. */
@NullMarked
package org.limitset.gauge.check;

import org.jspecify.annotations.NullMarked;
