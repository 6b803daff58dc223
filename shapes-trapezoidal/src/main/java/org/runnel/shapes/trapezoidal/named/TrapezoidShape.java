package org.runnel.shapes.trapezoidal.named;

import org.runnel.flow.Section;
import org.runnel.shapes.api.AbstractShape;
import org.runnel.spi.Values;

/** The shape {@code trapezoid}. */
public final class TrapezoidShape extends AbstractShape {
    /** Called by the service loader. */
    public TrapezoidShape() {
        super(
                "trapezoid",
                "Open channel with sloping sides",
                Top.OPEN,
                Sides.BOTTOM_WIDTH,
                Sides.BOTH,
                Sides.LEFT,
                Sides.RIGHT);
    }

    @Override
    public Section section(Values values) {
        return Sides.channel(values.number("bottom-width"), values);
    }
}
