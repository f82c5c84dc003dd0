/** The report of an analysis: its findings, tables and figures. */
@NullMarked
package org.limitset.experiments.internal.report.analysis;

import org.jspecify.annotations.NullMarked;
