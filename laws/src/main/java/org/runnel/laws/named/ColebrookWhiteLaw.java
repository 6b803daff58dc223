package org.runnel.laws.named;

import java.util.List;
import org.runnel.laws.ColebrookWhite;

/** The law {@code colebrook-white}. */
public final class ColebrookWhiteLaw extends NamedLaw {
    /** Called by the service loader. */
    public ColebrookWhiteLaw() {
        super(
                "colebrook-white",
                "Any fluid and wall, from laminar to fully rough",
                Coefficients.ROUGHNESS,
                ColebrookWhite::new,
                "V = −2s·log(ε/14.8R + 2.51ν/4Rs), s = √(8gRJ)",
                "Re from 4000, ε/Dh up to 0.05; 64/Re in laminar flow",
                "Colebrook (1939)" + BOUNEB);
    }

    /** Hager's relation, Prandtl–Colebrook and the general discharge formula are all this law rearranged. */
    @Override
    public List<String> aliases() {
        return List.of("hager", "prandtl-colebrook");
    }

    @Override
    public boolean isConventional() {
        return true;
    }
}
