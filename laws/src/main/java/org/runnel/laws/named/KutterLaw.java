package org.runnel.laws.named;

import org.runnel.laws.Kutter;

/** The law {@code kutter}. */
public final class KutterLaw extends NamedLaw {
    /** Called by the service loader. */
    public KutterLaw() {
        super(
                "kutter",
                "Ganguillet and Kutter's C, for rivers and canals",
                Coefficients.KUTTER,
                Kutter::new,
                "V = C·√(RJ), C = (k + 1/n)/(1 + k·n/√R), k = 23 + 0.00155/J",
                WATER,
                "Ganguillet and Kutter (1869)" + BOUNEB);
    }
}
