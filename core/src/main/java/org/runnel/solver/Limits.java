package org.runnel.solver;

import java.util.ArrayList;
import java.util.List;
import org.runnel.diagnostics.ErrorCode;
import org.runnel.diagnostics.RunnelException;
import org.runnel.flow.Flow;
import org.runnel.flow.Section;
import org.runnel.flow.UniformFlow;

/** Sets a flow against the design limits of its problem. */
final class Limits {
    private static final double ROUNDING = 1e-12;

    private Limits() {}

    /** Upper limits are checked at the design discharge and lower ones at the discharge as given: the worse for each. */
    static List<DesignCheck> of(Outcome outcome) {
        Equation equation = outcome.equation();
        if (!(equation.has(Slots.MAX_FILL)
                || equation.has(Slots.MAX_VELOCITY)
                || equation.has(Slots.MIN_VELOCITY)
                || equation.has(Slots.MIN_SHEAR))) {
            return List.of();
        }
        if (equation.has(Slots.MAX_FILL) && Double.isNaN(outcome.value("fill"))) {
            throw new RunnelException(
                    ErrorCode.NOT_APPLICABLE,
                    "max-fill",
                    "An open channel with no top has no fill. Leave out max-fill, and give the depth.");
        }
        Flow nominal = nominal(outcome);
        List<DesignCheck> checks = new ArrayList<>();
        add(checks, equation, Slots.MAX_FILL, outcome.value("fill"), 1);
        add(checks, equation, Slots.MIN_VELOCITY, nominal.velocity(), -1);
        add(checks, equation, Slots.MAX_VELOCITY, outcome.flow().velocity(), 1);
        add(checks, equation, Slots.MIN_SHEAR, nominal.shearStress(), -1);
        return List.copyOf(checks);
    }

    private static Flow nominal(Outcome outcome) {
        Flow design = outcome.flow();
        if (!(outcome.equation().get(Slots.SAFETY_FACTOR) > 1)) {
            return design;
        }
        double discharge = outcome.equation().get(Slots.DISCHARGE);
        UniformFlow friction = outcome.friction();
        Section section = outcome.section();
        return design.hasFreeSurface()
                ? friction.at(
                        section,
                        friction.normalDepth(section, discharge, design.slope()).lowest(),
                        design.slope())
                : friction.at(section, design.depth(), friction.slope(section, design.depth(), discharge));
    }

    private static void add(List<DesignCheck> checks, Equation equation, int slot, double actual, int sign) {
        if (equation.has(slot)) {
            double allowed = equation.get(slot);
            checks.add(new DesignCheck(
                    equation.plan().slots().parameter(slot),
                    allowed,
                    actual,
                    sign * (actual - allowed) <= ROUNDING * allowed));
        }
    }
}
