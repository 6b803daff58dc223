/** The trapezoid, open or closed, and the triangle. */
module org.runnel.shapes.trapezoidal {
    requires static org.jspecify;
    requires transitive org.runnel.core;
    requires org.runnel.shapes.api;

    exports org.runnel.shapes.trapezoidal;

    provides org.runnel.spi.Shape with
            org.runnel.shapes.trapezoidal.named.TrapezoidShape,
            org.runnel.shapes.trapezoidal.named.TriangleShape,
            org.runnel.shapes.trapezoidal.named.ClosedTrapezoidShape;
}
