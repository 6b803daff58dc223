package org.runnel.laws;

import static java.lang.Math.pow;

import java.util.List;
import org.runnel.diagnostics.Warning;
import org.runnel.flow.Flow;
import org.runnel.flow.Fluid;
import org.runnel.flow.Resistance;
import org.runnel.messages.Digits;
import org.runnel.messages.Require;

/**
 * Hazen and Williams's law: V = 0.849·C·R^0.63·J^0.54, for turbulent water only.
 *
 * @param c the same number in any units
 */
public record HazenWilliams(double c) implements Resistance {
    /** Refuses a C that is not above zero. */
    public HazenWilliams {
        Require.positive("hazen-williams-c", c);
    }

    @Override
    public double velocity(double hydraulicRadius, double slope, Fluid fluid) {
        return 0.849 * c * pow(hydraulicRadius, 0.63) * pow(slope, 0.54);
    }

    @Override
    public List<Warning> check(Flow flow) {
        double viscosity = flow.fluid().viscosity();
        return Ranges.join(
                Ranges.turbulent("hazen-williams", flow),
                Ranges.when(
                        viscosity < 0.28e-6 || viscosity > 1.8e-6,
                        () -> "The viscosity, " + Digits.of(viscosity)
                                + " m²/s, is not water's, and hazen-williams holds only for water. Use colebrook-white."));
    }
}
