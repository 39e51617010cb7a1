/** The approximation scheme, proved in docs/ptas.md. Not part of the public API. */
@NullMarked
package org.incknap.engine.ptas;

import org.jspecify.annotations.NullMarked;
