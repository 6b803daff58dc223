package org.runnel.laws.named;

import org.runnel.laws.Strickler;

/** The law {@code strickler}. */
public final class StricklerLaw extends NamedLaw {
    /** Called by the service loader. */
    public StricklerLaw() {
        super(
                "strickler",
                "Manning's law with K = 1/n",
                Coefficients.STRICKLER,
                Strickler::new,
                "V = K·R^(2/3)·√J",
                WATER,
                "Strickler (1923); Bruschin, Dimensionnement des canalisations (1973)");
    }
}
