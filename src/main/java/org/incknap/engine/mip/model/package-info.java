/** An instance as a mixed-integer program, and its LP and MPS files. Needs no solver. */
@NullMarked
package org.incknap.engine.mip.model;

import org.jspecify.annotations.NullMarked;
