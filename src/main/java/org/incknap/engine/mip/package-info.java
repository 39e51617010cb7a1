/**
 * The MIP solvers of the optional OR-Tools, as peers to compare against. Only the engines and
 * {@code OrTools} may name its classes. Not part of the public API.
 */
@NullMarked
package org.incknap.engine.mip;

import org.jspecify.annotations.NullMarked;
