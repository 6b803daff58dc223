package org.runnel.formats.units;

import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.runnel.spi.Dimension;
import org.runnel.spi.Parameter;

/**
 * A way of writing values of some dimensions.
 *
 * @param symbol as it is printed
 * @param toSi from a number in this unit
 * @param fromSi to a number in this unit
 */
public record Unit(String symbol, Set<Dimension> dimensions, DoubleUnaryOperator toSi, DoubleUnaryOperator fromSi) {
    /** Returns a unit worth {@code times / over} in SI. Dividing keeps 300 mm at exactly 0.3 m, as multiplying would not. */
    static Unit of(String symbol, double times, double over, Dimension... dimensions) {
        return new Unit(symbol, Set.of(dimensions), value -> value * times / over, value -> value * over / times);
    }

    /** Returns the unit of a bare number. */
    public static Unit bare(Parameter parameter) {
        return new Unit(parameter.unit(), Set.of(parameter.dimension()), value -> value, value -> value);
    }
}
