package org.runnel.laws.named;

import org.runnel.spi.Dimension;
import org.runnel.spi.Parameter;

/** One name for each kind of coefficient, so that one is never taken for another. */
final class Coefficients {
    private static final String MILLIMETRES = "millimetres were probably meant; if so, write mm after it";

    static final Parameter NONZERO_ROUGHNESS = Parameter.length("roughness", "Equivalent sand roughness ε")
            .monotonic()
            .usually(0, 0.0099, MILLIMETRES + "; if it is Manning's n, give it as manning-n")
            .forExample(1e-4);
    static final Parameter ROUGHNESS = NONZERO_ROUGHNESS.atLeast(0);
    static final Parameter POWELL = Parameter.length(
                    "powell-roughness", "Powell's roughness e, which is not sand roughness")
            .atLeast(0)
            .monotonic()
            .usually(0, 0.05, MILLIMETRES)
            .forExample(1e-4);
    static final Parameter MANNING = number("manning-n", "Manning's n", 0.013, 0.005, 0.3);
    static final Parameter STRICKLER = number("strickler-k", "Strickler's K, the inverse of Manning's n", 75, 3, 200)
            .inUnit("m^(1/3)/s");
    static final Parameter HAZEN_WILLIAMS = number("hazen-williams-c", "The Hazen–Williams C", 130, 30, 170);
    static final Parameter CHEZY = number("chezy-c", "Chézy's C", 60, 3, 150).inUnit("m^(1/2)/s");
    static final Parameter DARCY = number("darcy-f", "The Darcy–Weisbach friction factor", 0.02, 0.005, 1);
    static final Parameter KUTTER = number("kutter-n", "Kutter's n", 0.013, 0.005, 0.3);
    static final Parameter BAZIN =
            number("bazin-m", "Bazin's m", 0.16, 0, 5).atLeast(0).inUnit("m^(1/2)");

    private Coefficients() {}

    private static Parameter number(String name, String help, double example, double low, double high) {
        return Parameter.of(name, Dimension.NUMBER, help)
                .monotonic()
                .forExample(example)
                .usually(
                        low,
                        high,
                        "it is usually from " + low + " to " + high + ", so it may be another law's coefficient");
    }
}
