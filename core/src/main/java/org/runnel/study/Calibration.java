package org.runnel.study;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.runnel.diagnostics.ErrorCode;
import org.runnel.diagnostics.RunnelException;
import org.runnel.numerics.Peak;
import org.runnel.numerics.Roots;
import org.runnel.numerics.Student;
import org.runnel.solver.PreparedProblem;
import org.runnel.solver.Solver;
import org.runnel.spi.FrictionLaw;
import org.runnel.spi.Parameter;

/** A law's coefficient, fitted to measurements by least squares on the logarithm of the discharge. */
public final class Calibration {
    private static final double NUDGE = 1e-5;
    private static final int KNOTS_EACH_WAY = 30;

    private final double value;
    private final OptionalDouble spread;
    private final Agreement agreement;

    private Calibration(double value, OptionalDouble spread, Agreement agreement) {
        this.value = value;
        this.spread = spread;
        this.agreement = agreement;
    }

    /**
     * Fits the coefficient of the law with this id. Any coefficient that the measurements' problems give is ignored.
     *
     * @throws RunnelException with {@link ErrorCode#UNDETERMINED} if the data cannot determine it
     */
    public static Calibration fit(Solver solver, String lawId, List<Measurement> measurements) {
        if (measurements.isEmpty()) {
            throw new RunnelException(
                    ErrorCode.TOO_FEW_VALUES, "measured-discharge", "There are no measurements. Give at least one.");
        }
        FrictionLaw law = solver.registry().law(lawId);
        Parameter coefficient = law.coefficient();
        Comparison laws = new Comparison(solver, List.of());
        Misfit misfit = new Misfit(
                measurements,
                measurements.stream()
                        .map(m -> m.naming(() -> solver.prepare(laws.under(law, m.forDischarge()), coefficient.name())))
                        .toList());
        double[] knots = IntStream.rangeClosed(-KNOTS_EACH_WAY, KNOTS_EACH_WAY)
                .mapToDouble(i -> coefficient.example() * pow(2, i))
                .filter(coefficient::allows)
                .toArray();
        double[] squares = Arrays.stream(knots).map(misfit::squares).toArray();
        int best = IntStream.range(0, knots.length).reduce(0, (a, b) -> squares[b] < squares[a] ? b : a);
        double value = misfit.refine(knots[Math.max(0, best - 1)], knots[Math.min(knots.length - 1, best + 1)]);

        int freedom = measurements.size() - 1;
        double least = misfit.squares(value);
        double margin = freedom == 0 ? 0 : pow(Student.t95(freedom), 2) * least / freedom;
        double allowed = least + margin + 1e-16 * measurements.size();
        if (squares[0] <= allowed || squares[knots.length - 1] <= allowed) {
            throw undetermined(coefficient, misfit, knots, squares, allowed);
        }
        OptionalDouble spread =
                freedom == 0 ? OptionalDouble.empty() : OptionalDouble.of(sqrt(margin / misfit.leverage(value)));
        return new Calibration(
                value,
                spread,
                Agreement.of(
                        solver,
                        law,
                        measurements,
                        problem -> laws.under(law, problem).with(coefficient.name(), value)));
    }

    private static RunnelException undetermined(
            Parameter coefficient, Misfit misfit, double[] knots, double[] squares, double allowed) {
        String name = coefficient.name();
        String opening = "The data cannot determine " + name + ": ";
        int beyond = 0;
        while (beyond < knots.length && squares[beyond] <= allowed) {
            beyond++;
        }
        if (beyond == 0 || beyond == knots.length) {
            return new RunnelException(
                    ErrorCode.UNDETERMINED,
                    name,
                    opening + "no one value fits clearly best, as in laminar flow."
                            + " Check the units, and measure at higher Reynolds numbers.");
        }
        double bound = Roots.between(
                misfit::squares, allowed, knots[beyond - 1], squares[beyond - 1], knots[beyond], squares[beyond]);
        double upper = Double.isNaN(bound) ? knots[beyond] : bound;
        return new RunnelException(
                ErrorCode.UNDETERMINED,
                name,
                opening + "any value up to " + coefficient.format(upper)
                        + " fits as well as 0, as in a smooth pipe. Use 0, or measure at higher Reynolds numbers.",
                Map.of("max-" + name, upper));
    }

    /** Returns the parameter that was fitted. */
    public Parameter coefficient() {
        return agreement.law().coefficient();
    }

    /** Returns its value, in SI. */
    public double value() {
        return value;
    }

    /** Returns the bottom of the 95 % confidence interval; one measurement gives none. */
    public OptionalDouble low() {
        return spread.stream().map(s -> value * Math.exp(-s)).findFirst();
    }

    /** Returns the top of the 95 % confidence interval; one measurement gives none. */
    public OptionalDouble high() {
        return spread.stream().map(s -> value * Math.exp(s)).findFirst();
    }

    /** Returns the residuals at the fitted value. */
    public Agreement agreement() {
        return agreement;
    }

    private record Misfit(List<Measurement> measurements, List<PreparedProblem> problems) {
        /** Returns ln(computed / measured); minus infinity where a coefficient lets nothing flow. */
        double residual(int index, double coefficient) {
            Measurement measurement = measurements.get(index);
            return measurement.naming(() -> {
                try {
                    return Math.log(problems.get(index).answer(coefficient) / measurement.discharge());
                } catch (RunnelException e) {
                    if (e.code() == ErrorCode.NO_SOLUTION) {
                        return Double.NEGATIVE_INFINITY;
                    }
                    throw e;
                }
            });
        }

        double squares(double coefficient) {
            return IntStream.range(0, problems.size())
                    .mapToDouble(i -> pow(residual(i, coefficient), 2))
                    .sum();
        }

        /** Returns the sum of the squares of d ln Q / d ln c. */
        double leverage(double coefficient) {
            return IntStream.range(0, problems.size())
                    .mapToDouble(i ->
                            pow((residual(i, coefficient) - residual(i, coefficient * Math.exp(-NUDGE))) / NUDGE, 2))
                    .sum();
        }

        double refine(double low, double high) {
            return Math.exp(Peak.of(
                            x -> -squares(Math.max(low, Math.min(high, Math.exp(x)))), Math.log(low), Math.log(high))
                    .at());
        }
    }
}
