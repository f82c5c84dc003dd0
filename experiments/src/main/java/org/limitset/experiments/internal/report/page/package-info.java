/** One self-contained HTML page, and the files of its figures. */
@NullMarked
package org.limitset.experiments.internal.report.page;

import org.jspecify.annotations.NullMarked;
