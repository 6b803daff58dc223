package org.runnel.shapes.trapezoidal.named;

import org.runnel.flow.Section;
import org.runnel.shapes.api.AbstractShape;
import org.runnel.shapes.trapezoidal.ClosedTrapezoid;
import org.runnel.spi.Parameter;
import org.runnel.spi.Values;

/** The shape {@code closed-trapezoid}. */
public final class ClosedTrapezoidShape extends AbstractShape {
    /** Called by the service loader. */
    public ClosedTrapezoidShape() {
        super(
                "closed-trapezoid",
                "Trapezoid that widens up to a flat lid",
                Top.CLOSED,
                Sides.BOTTOM_WIDTH,
                Sides.BOTH,
                Sides.LEFT,
                Sides.RIGHT,
                Parameter.length("height", "Inside height").monotonic().forExample(2));
    }

    @Override
    public Section section(Values values) {
        return new ClosedTrapezoid(Sides.channel(values.number("bottom-width"), values), values.number("height"));
    }
}
