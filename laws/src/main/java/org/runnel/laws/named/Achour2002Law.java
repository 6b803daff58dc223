package org.runnel.laws.named;

import org.runnel.laws.Achour2002;

/** The law {@code achour-2002}. */
public final class Achour2002Law extends NamedLaw {
    /** Called by the service loader. */
    public Achour2002Law() {
        super(
                "achour-2002",
                "Explicit f, within 2.6 % of Colebrook–White",
                Coefficients.ROUGHNESS,
                Achour2002::new,
                "V = √(8gRJ/f), 1/√f = −2·log(ε/3.7Dh + (4.5/Re)·log(Re/6.97))",
                FITTED,
                "Achour (2002)" + ABKD);
    }
}
