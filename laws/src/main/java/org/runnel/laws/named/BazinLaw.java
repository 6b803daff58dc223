package org.runnel.laws.named;

import org.runnel.laws.Bazin;

/** The law {@code bazin}. */
public final class BazinLaw extends NamedLaw {
    /** Called by the service loader. */
    public BazinLaw() {
        super(
                "bazin",
                "Bazin's C, for small channels",
                Coefficients.BAZIN,
                Bazin::new,
                "V = C·√(RJ), C = 87/(1 + m/√R)",
                WATER,
                "Bazin (1897)" + BOUNEB);
    }
}
