package org.runnel.laws;

import static java.lang.Math.log10;

import org.runnel.flow.Fluid;

/**
 * Achour's explicit form of Colebrook–White (2002): 1/√f = −2·log(r/3.7 + (4.5/Re)·log(Re/6.97)). From Re 4000 to 1e8
 * and for r up to 0.05, its f is within −0.5 to +2.6 %.
 */
public final class Achour2002 extends ExplicitLaw {
    /** Takes the equivalent sand roughness, m. */
    public Achour2002(double roughness) {
        super(roughness);
    }

    @Override
    double inverseRoot(double r, double reynolds, Fluid fluid) {
        return -2 * log10(r / 3.7 + 4.5 / reynolds * log10(reynolds / 6.97));
    }
}
