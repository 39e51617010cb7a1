package org.incknap.io.context;

import java.math.BigDecimal;
import java.util.List;

/** One use of --resource: a column of the items, with a limit for each period or one for all. */
public record ResourceLimits(String heading, List<BigDecimal> limits) {}
