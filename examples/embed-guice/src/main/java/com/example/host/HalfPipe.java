package com.example.host;

import org.runnel.flow.Section;
import org.runnel.shapes.api.AbstractShape;
import org.runnel.shapes.api.Outline;
import org.runnel.spi.Parameter;
import org.runnel.spi.Values;

/** An open, half-round channel. */
public final class HalfPipe extends AbstractShape {
    /** Called by Guice. */
    public HalfPipe() {
        super("half-pipe", "Open half-round channel", Top.OPEN, Parameter.length("diameter", "Inside diameter"));
    }

    @Override
    public Section section(Values values) {
        double radius = values.number("diameter") / 2;
        return Outline.startAt(0, 0).arcTo(radius, radius, radius).mirrored().open();
    }
}
