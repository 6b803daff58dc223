/** The open rectangle, the box and the square. */
module org.runnel.shapes.rectangular {
    requires static org.jspecify;
    requires transitive org.runnel.core;
    requires org.runnel.shapes.api;

    exports org.runnel.shapes.rectangular;

    provides org.runnel.spi.Shape with
            org.runnel.shapes.rectangular.named.RectangleShape,
            org.runnel.shapes.rectangular.named.BoxShape,
            org.runnel.shapes.rectangular.named.SquareShape;
}
