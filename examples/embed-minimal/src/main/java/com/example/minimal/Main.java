package com.example.minimal;

import java.util.Locale;
import org.runnel.flow.Fluid;
import org.runnel.flow.UniformFlow;
import org.runnel.laws.Manning;
import org.runnel.registry.Registry;
import org.runnel.shapes.circular.Circle;
import org.runnel.solver.Problem;
import org.runnel.solver.Solver;

/** Finds one depth through the typed API, and again by name. */
public final class Main {
    private Main() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) {
        UniformFlow flow = UniformFlow.of(new Manning(0.013), Fluid.water(15));
        System.out.printf(
                Locale.ROOT,
                "typed: %.8f m%n",
                flow.normalDepth(new Circle(1), 0.5, 0.001).lowest());

        Problem problem = Problem.of("circle")
                .with("diameter", 1)
                .with("discharge", 0.5)
                .with("slope", 0.001)
                .with("manning-n", 0.013);
        System.out.printf(
                Locale.ROOT,
                "named: %.8f m%n",
                new Solver(Registry.discover()).solve(problem).answer());
    }
}
