package org.runnel.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.runnel.diagnostics.RunnelException;

/** How the exact answer moves with each input, by solving again on either side of it. */
final class Sensitivities {
    private static final double NUDGE = 1e-5;

    private Sensitivities() {}

    static Map<String, Double> of(Equation problem) {
        Plan plan = problem.plan();
        Equation given = problem.copy();
        if (plan.unknown() != Slots.VISCOSITY) {
            // A relative change in °C means nothing, so the viscosity answers for the temperature.
            given.set(Slots.VISCOSITY, given.fluid().viscosity());
        }
        double answer = Outcome.of(given, plan.unknown()).answer();
        Map<String, Double> sensitivities = new LinkedHashMap<>();
        for (int slot = 0; slot < plan.slots().count(); slot++) {
            if (given.has(slot) && given.get(slot) != 0 && matters(plan, slot)) {
                double up = Math.log(moved(given, slot, NUDGE) / answer);
                double down = -Math.log(moved(given, slot, -NUDGE) / answer);
                double change = Double.isNaN(up) ? down : Double.isNaN(down) ? up : (up + down) / 2;
                if (Double.isFinite(change)) {
                    sensitivities.put(plan.slots().parameter(slot).name(), change / NUDGE + 0.0);
                }
            }
        }
        return Collections.unmodifiableMap(sensitivities);
    }

    private static boolean matters(Plan plan, int slot) {
        boolean limit = slot >= Slots.MAX_FILL && slot < Slots.FIRST_DIMENSION;
        boolean arbitraryZero = slot == Slots.TEMPERATURE || slot == Slots.WATER_ELEVATION;
        return !limit
                && !arbitraryZero
                && !(slot == plan.slots().coefficient() && plan.tabledWalls())
                && plan.ties().stream().noneMatch(tie -> tie.slot() == slot);
    }

    /** Returns NaN past an edge, such as a fill above 1; the difference is then taken on the other side. */
    private static double moved(Equation given, int slot, double nudge) {
        try {
            Equation moved = given.copy();
            moved.give(slot, given.get(slot) * Math.exp(nudge));
            return Outcome.of(moved, given.plan().unknown()).answer();
        } catch (RunnelException pastAnEdge) {
            return Double.NaN;
        }
    }
}
