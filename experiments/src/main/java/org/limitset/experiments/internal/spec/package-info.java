/** The keys of a spec, each declared once, and the reading of a spec from YAML. */
@NullMarked
package org.limitset.experiments.internal.spec;

import org.jspecify.annotations.NullMarked;
