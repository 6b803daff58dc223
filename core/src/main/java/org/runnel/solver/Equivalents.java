package org.runnel.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.runnel.flow.Flow;
import org.runnel.numerics.Roots;
import org.runnel.registry.Registry;
import org.runnel.spi.FrictionLaw;
import org.runnel.spi.Parameter;
import org.runnel.spi.Values;

/** The coefficient that each other law would need to give the same flow. */
final class Equivalents {
    private Equivalents() {}

    static Map<String, Double> of(Flow flow, Registry registry) {
        Map<String, Double> equivalents = new LinkedHashMap<>();
        for (FrictionLaw law : registry.laws()) {
            Parameter coefficient = law.coefficient();
            boolean meant = law.isConventional()
                    || registry.laws().stream()
                                    .filter(other -> other.coefficient().name().equals(coefficient.name()))
                                    .count()
                            == 1;
            if (meant && law.parameters().size() == 1) {
                double value = find(law, flow);
                if (coefficient.allows(value)) {
                    equivalents.put(coefficient.name(), value);
                }
            }
        }
        return Collections.unmodifiableMap(equivalents);
    }

    private static double find(FrictionLaw law, Flow flow) {
        Parameter coefficient = law.coefficient();
        DoubleUnaryOperator velocity = value -> coefficient.allows(value)
                ? law.resistance(Values.EMPTY.with(coefficient.name(), value))
                        .velocity(flow.hydraulicRadius(), flow.slope(), flow.fluid())
                : Double.NaN;
        try {
            double start = coefficient.example();
            double exponent = Math.log(velocity.applyAsDouble(2 * start) / velocity.applyAsDouble(start)) / Math.log(2);
            if (!(Math.abs(exponent) > 1e-9)) {
                return Double.NaN;
            }
            return Math.abs(velocity.applyAsDouble(0) / flow.velocity() - 1) < 1e-12
                    ? 0
                    : Roots.monotonic(
                            velocity,
                            flow.velocity(),
                            start,
                            Double.isFinite(exponent) ? exponent : -1,
                            0,
                            coefficient.maximum());
        } catch (RuntimeException | LinkageError faultOfALawNotInUse) {
            return Double.NaN;
        }
    }
}
