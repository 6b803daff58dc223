package org.runnel.laws.named;

import org.runnel.laws.Manning;

/** The law {@code manning}. */
public final class ManningLaw extends NamedLaw {
    /** Called by the service loader. */
    public ManningLaw() {
        super(
                "manning",
                "The usual law for channels and sewers",
                Coefficients.MANNING,
                Manning::new,
                "V = R^(2/3)·√J/n",
                WATER,
                "Manning (1891)" + BOUNEB);
    }
}
