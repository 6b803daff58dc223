package org.runnel.shapes.trapezoidal.named;

import org.runnel.flow.Section;
import org.runnel.shapes.api.AbstractShape;
import org.runnel.spi.Values;

/** The shape {@code triangle}. */
public final class TriangleShape extends AbstractShape {
    /** Called by the service loader. */
    public TriangleShape() {
        super("triangle", "Open V-shaped channel", Top.OPEN, Sides.BOTH, Sides.LEFT, Sides.RIGHT);
    }

    @Override
    public Section section(Values values) {
        return Sides.channel(0, values);
    }
}
