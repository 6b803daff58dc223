/** Natural channels: the parabola, and surveyed river sections. */
module org.runnel.shapes.natural {
    requires static org.jspecify;
    requires transitive org.runnel.core;
    requires org.runnel.shapes.api;

    exports org.runnel.shapes.natural;

    provides org.runnel.spi.Shape with
            org.runnel.shapes.natural.named.ParabolaShape,
            org.runnel.shapes.natural.named.SurveyedShape;
}
