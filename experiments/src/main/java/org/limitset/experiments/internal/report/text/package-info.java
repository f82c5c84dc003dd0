/** Numbers, phrases and users' text as a reader sees them, in any locale. */
@NullMarked
package org.limitset.experiments.internal.report.text;

import org.jspecify.annotations.NullMarked;
