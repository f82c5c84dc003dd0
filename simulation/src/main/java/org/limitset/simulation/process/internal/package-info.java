/** What the test processes share with other modules. Not part of the public API. */
@NullMarked
package org.limitset.simulation.process.internal;

import org.jspecify.annotations.NullMarked;
