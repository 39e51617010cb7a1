package org.incknap.bench.store;

import java.io.Serializable;
import java.math.BigDecimal;

/** The best value and least bound, {@code seconds} into a solve; they hold until the next point. */
public record TracePoint(double seconds, BigDecimal value, BigDecimal bound)
    implements Serializable {}
