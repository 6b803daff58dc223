/** A street gutter and a gravel-bed law, as a modular jar. */
module com.example.streets {
    requires org.runnel.shapes.api;

    provides org.runnel.spi.Shape with
            com.example.streets.Gutter;
    provides org.runnel.spi.FrictionLaw with
            com.example.streets.GravelBed;
}
