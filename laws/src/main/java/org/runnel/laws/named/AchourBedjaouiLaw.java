package org.runnel.laws.named;

import org.runnel.laws.AchourBedjaoui;

/** The law {@code achour-bedjaoui}. */
public final class AchourBedjaouiLaw extends NamedLaw {
    /** Called by the service loader. */
    public AchourBedjaouiLaw() {
        super(
                "achour-bedjaoui",
                "Explicit f, within 0.22 % of Colebrook–White",
                Coefficients.ROUGHNESS,
                AchourBedjaoui::new,
                "V = √(8gRJ/f), 1/√f = −2·log(ε/3.7Dh + 10.04/R̄), R̄ = −2Re/log(ε/3.7Dh + 5.5/Re^0.9)",
                FITTED,
                "Achour and Bedjaoui" + BOUNEB);
    }
}
