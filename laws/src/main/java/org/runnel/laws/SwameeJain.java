package org.runnel.laws;

import static java.lang.Math.log10;
import static java.lang.Math.pow;

import org.runnel.flow.Fluid;

/** Swamee and Jain's explicit form of Colebrook–White (1976): 1/√f = −2·log(r/3.7 + 5.74/Re^0.9), up to Re 1e8 and r 0.05. */
public final class SwameeJain extends ExplicitLaw {
    /** Takes the equivalent sand roughness, m. */
    public SwameeJain(double roughness) {
        super(roughness);
    }

    @Override
    double inverseRoot(double r, double reynolds, Fluid fluid) {
        return -2 * log10(r / 3.7 + 5.74 / pow(reynolds, 0.9));
    }
}
