package org.runnel.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.runnel.registry.Registry;
import org.runnel.solver.PreparedProblem;
import org.runnel.solver.Problem;
import org.runnel.solver.Solver;
import org.runnel.spi.FrictionLaw;
import org.runnel.spi.Shape;
import org.runnel.spi.Values;

/** What else the JVM has run. In a real host the solver's calls have met many shapes and laws, and cannot all be inlined. */
@State(Scope.Benchmark)
public class Company {
    /** Whether every shape and law is used before the measurement. */
    @Param({"false", "true"})
    public boolean crowded;

    private final Solver solver = new Solver(Registry.discover());
    private final Problem pipe =
            Problem.of("circle").with("viscosity", Cases.WATER.viscosity()).with("gravity", Cases.WATER.gravity());
    final PreparedProblem diameter = solver.prepare(pipe, "discharge", "slope", "roughness");
    final PreparedProblem depth = solver.prepare(pipe, "diameter", "discharge", "slope", "manning-n");

    /** Made by JMH. */
    public Company() {}

    /** Finds a depth and a size in every shape under every law, often enough for the JVM to compile it. */
    @Setup
    public void crowd() {
        List<PreparedProblem> problems = new ArrayList<>();
        for (Shape shape : crowded ? solver.registry().shapes() : List.<Shape>of()) {
            for (FrictionLaw law : solver.registry().laws()) {
                Problem problem = Problem.of(shape.id())
                        .withValues(Values.examples(shape.parameters()))
                        .withLaw(law.id())
                        .with(law.coefficient().name(), law.coefficient().example())
                        .with("slope", 0.002);
                problems.add(solver.prepare(problem, "discharge"));
                if (shape.isClosed() && shape.parameters().size() == 1) {
                    problems.add(solver.prepare(
                            problem.without(shape.parameters().get(0).name()), "discharge"));
                }
            }
        }
        for (int round = 0; round < 200; round++) {
            diameter.answer(0.05 + 0.0001 * round, 0.002, 1e-4);
            for (PreparedProblem problem : problems) {
                problem.answer(0.05 + 0.0001 * round);
            }
        }
    }
}
