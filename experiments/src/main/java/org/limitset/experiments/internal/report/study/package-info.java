/** The report of a simulation study. */
@NullMarked
package org.limitset.experiments.internal.report.study;

import org.jspecify.annotations.NullMarked;
