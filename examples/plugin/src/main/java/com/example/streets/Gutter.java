package com.example.streets;

import org.runnel.flow.Section;
import org.runnel.shapes.api.AbstractShape;
import org.runnel.shapes.api.Outline;
import org.runnel.spi.Dimension;
import org.runnel.spi.Parameter;
import org.runnel.spi.Values;

/** A kerb, a dished gutter beside it, and a road that rises to its crown. */
public final class Gutter extends AbstractShape {
    /** Called by the service loader. */
    public Gutter() {
        super(
                "gutter",
                "Street gutter against a kerb",
                Top.OPEN,
                Parameter.length("kerb-height", "Height of the kerb").forExample(0.15),
                Parameter.length("gutter-width", "Width of the gutter").forExample(0.6),
                Parameter.of("gutter-slope", Dimension.SLOPE, "Cross-fall of the gutter")
                        .forExample(0.08),
                Parameter.of("road-slope", Dimension.SLOPE, "Cross-fall of the road")
                        .forExample(0.02));
    }

    @Override
    public Section section(Values values) {
        double kerb = values.number("kerb-height");
        double width = values.number("gutter-width");
        double lip = width * values.number("gutter-slope");
        double road = kerb / values.number("road-slope");
        return Outline.startAt(0, kerb)
                .lineTo(0, 0)
                .lineTo(width, lip)
                .lineTo(width + road, lip + kerb)
                .open();
    }
}
