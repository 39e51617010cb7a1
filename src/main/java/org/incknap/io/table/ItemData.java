package org.incknap.io.table;

import java.util.List;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.oracle.BuiltInFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a reader found, before periods are joined to it.
 *
 * @param ids empty if the items have no names
 * @param names the names of the function's groups, nodes, slots or elements, if it has any
 * @param budget the one capacity that a public format states, if it does
 */
public record ItemData(
    List<String> ids,
    NumberColumn weights,
    BuiltInFunction function,
    Precision profitPrecision,
    List<String> names,
    @Nullable NumberColumn budget) {}
