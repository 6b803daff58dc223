package org.runnel.solver;

import java.util.List;
import java.util.Set;
import org.runnel.diagnostics.ErrorCode;
import org.runnel.diagnostics.RunnelException;
import org.runnel.registry.Registry;

/**
 * Solves any uniform-flow problem in the shapes and laws of a registry. It is immutable and safe to share between
 * threads. Bad input, and a problem with no answer, throw {@link RunnelException}.
 */
public final class Solver {
    private final Registry registry;

    /** Creates a solver for the providers of a registry. */
    public Solver(Registry registry) {
        this.registry = registry;
    }

    /** Returns the providers that it knows. */
    public Registry registry() {
        return registry;
    }

    /** Finds the problem's unknown. */
    public Solution solve(Problem problem) {
        return prepare(problem).solve();
    }

    /**
     * Resolves a problem's names, so that it can be solved for many values at little more than the typed API's cost.
     *
     * @param varying the numbers that each call will give; any value that the problem has for them is ignored
     */
    public PreparedProblem prepare(Problem problem, String... varying) {
        List<String> names = List.of(varying);
        if (Set.copyOf(names).size() < names.size()) {
            throw new RunnelException(
                    ErrorCode.TOO_MANY_VALUES, "A name is repeated in " + names + ". Name each once.");
        }
        Problem whole = problem;
        for (String name : names) {
            whole = whole.with(name, Double.NaN);
        }
        Equation template = new Planner(registry, whole).equation(names);
        try {
            return new PreparedProblem(template, names);
        } catch (RuntimeException | LinkageError e) {
            throw template.plan().blame(e);
        }
    }
}
