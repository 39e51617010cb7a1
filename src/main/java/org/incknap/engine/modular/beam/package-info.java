/** Finding good plans: beam search and large neighbourhoods. Not part of the public API. */
@NullMarked
package org.incknap.engine.modular.beam;

import org.jspecify.annotations.NullMarked;
