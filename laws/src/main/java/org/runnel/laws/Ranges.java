package org.runnel.laws;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.runnel.diagnostics.ErrorCode;
import org.runnel.diagnostics.RunnelException;
import org.runnel.diagnostics.Warning;
import org.runnel.flow.Flow;
import org.runnel.messages.Digits;
import org.runnel.numerics.Bridge;

/** The ranges that several laws share. */
final class Ranges {
    private Ranges() {}

    /** For a law that was fitted to turbulent flow and knows nothing of viscosity. */
    static List<Warning> turbulent(String law, Flow flow) {
        return when(
                flow.reynolds() < Bridge.LAMINAR_END,
                () -> "The flow is laminar, with a Reynolds number of " + Digits.of(flow.reynolds()) + ", and " + law
                        + " holds only in turbulent flow. Use colebrook-white.");
    }

    static List<Warning> roughness(double roughness, Flow flow) {
        double r = roughness / (4 * flow.hydraulicRadius());
        return when(
                r > 0.05,
                () -> "The relative roughness is " + Digits.of(r, 3)
                        + ", beyond the 0.05 up to which the law was measured.");
    }

    /** For a law of the fully rough wall. */
    static List<Warning> roughWall(String law, double roughness, Flow flow) {
        double grain = flow.shearVelocity() * roughness / flow.fluid().viscosity();
        List<Warning> laminar = turbulent(law, flow);
        return join(
                roughness(roughness, flow),
                !laminar.isEmpty()
                        ? laminar
                        : when(
                                grain < 70,
                                () -> "u*·ε/ν is " + Digits.of(grain, 3) + ", and " + law
                                        + " holds only on a fully rough wall, above 70. It overstates the discharge here: use colebrook-white."));
    }

    static RunnelException tooRough(double roughness, Flow flow) {
        return new RunnelException(
                ErrorCode.NO_SOLUTION,
                "roughness",
                "The roughness, " + Digits.of(roughness)
                        + " m, is several times the hydraulic radius, " + Digits.of(flow.hydraulicRadius())
                        + " m, and the law has no meaning there. Check its unit: a bare number is metres.");
    }

    static List<Warning> when(boolean outside, Supplier<String> message) {
        return outside ? List.of(new Warning(Warning.OUT_OF_RANGE, message.get())) : List.of();
    }

    static List<Warning> join(List<Warning> first, List<Warning> second) {
        return second.isEmpty()
                ? first
                : Stream.concat(first.stream(), second.stream()).toList();
    }
}
