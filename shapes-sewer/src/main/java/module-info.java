/** Sewer profiles: the egg, the horseshoe, the U, the silted pipe, and any closed profile from a table. */
module org.runnel.shapes.sewer {
    requires static org.jspecify;
    requires transitive org.runnel.core;
    requires org.runnel.shapes.api;

    exports org.runnel.shapes.sewer;

    provides org.runnel.spi.Shape with
            org.runnel.shapes.sewer.named.EggShape,
            org.runnel.shapes.sewer.named.HorseshoeShape,
            org.runnel.shapes.sewer.named.UShape,
            org.runnel.shapes.sewer.named.SiltedCircleShape,
            org.runnel.shapes.sewer.named.CustomShape;
}
