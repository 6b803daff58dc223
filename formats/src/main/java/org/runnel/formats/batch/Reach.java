package org.runnel.formats.batch;

import java.util.List;
import java.util.Map;
import org.runnel.diagnostics.Warning;
import org.runnel.solver.Solution;

/**
 * A solved row.
 *
 * @param amended values that stand in for the solution's or add to them; NaN hides one
 * @param warnings all of the row's
 */
public record Reach(Solution solution, Map<String, Double> amended, List<Warning> warnings) {
    Reach(Solution solution) {
        this(solution, Map.of(), solution.warnings());
    }

    double value(String name) {
        Double amendment = amended.isEmpty() ? null : amended.get(name);
        return amendment != null ? amendment : solution.value(name).orElse(Double.NaN);
    }
}
