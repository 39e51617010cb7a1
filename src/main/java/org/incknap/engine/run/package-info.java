/** What an algorithm sees of a run: its work meter, and where plans and bounds go. */
@NullMarked
package org.incknap.engine.run;

import org.jspecify.annotations.NullMarked;
