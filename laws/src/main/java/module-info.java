/** Friction laws, explicit sizing methods and wall materials. */
module org.runnel.laws {
    requires static org.jspecify;
    requires transitive org.runnel.core;

    exports org.runnel.laws;

    provides org.runnel.spi.FrictionLaw with
            org.runnel.laws.named.ColebrookWhiteLaw,
            org.runnel.laws.named.ManningLaw,
            org.runnel.laws.named.StricklerLaw,
            org.runnel.laws.named.HazenWilliamsLaw,
            org.runnel.laws.named.ChezyLaw,
            org.runnel.laws.named.DarcyLaw,
            org.runnel.laws.named.KutterLaw,
            org.runnel.laws.named.BazinLaw,
            org.runnel.laws.named.PowellLaw,
            org.runnel.laws.named.NikuradseLaw,
            org.runnel.laws.named.StricklerHagerLaw,
            org.runnel.laws.named.Achour2002Law,
            org.runnel.laws.named.AchourBedjaouiLaw,
            org.runnel.laws.named.SwameeJainLaw,
            org.runnel.laws.named.HaalandLaw;
    provides org.runnel.spi.SizingMethod with
            org.runnel.laws.methods.RoughModel,
            org.runnel.laws.methods.CorrectionFactor;
    provides org.runnel.spi.MaterialSource with
            org.runnel.laws.named.CommonMaterials;
}
