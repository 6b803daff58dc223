package org.runnel.laws;

import static java.lang.Math.log10;
import static java.lang.Math.pow;

import org.runnel.flow.Fluid;

/**
 * Achour and Bedjaoui's explicit form of Colebrook–White: 1/√f = −2·log(r/3.7 + 10.04/R̄), with R̄ = −2Re/log(r/3.7 +
 * 5.5/Re^0.9). From Re 4000 to 1e8 and for r up to 0.05, its f is within 0.22 %.
 */
public final class AchourBedjaoui extends ExplicitLaw {
    /** Takes the equivalent sand roughness, m. */
    public AchourBedjaoui(double roughness) {
        super(roughness);
    }

    @Override
    double inverseRoot(double r, double reynolds, Fluid fluid) {
        double modelReynolds = -2 * reynolds / log10(r / 3.7 + 5.5 / pow(reynolds, 0.9));
        return modelReynolds > 0 ? -2 * log10(r / 3.7 + 10.04 / modelReynolds) : 0;
    }
}
