package org.runnel.flow;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.runnel.numerics.Peak;
import org.runnel.numerics.Roots;
import org.runnel.numerics.Scan;

/** Finds the depths at which a section carries a discharge, uniformly or critically. */
final class DepthSearch {
    static final double[] NO_BREAKS = {};

    private static final int CROWN_KNOTS = 24;

    private DepthSearch() {}

    /** Returns the one normal depth of a convex section below its full discharge, or NaN if this is no such case. */
    static double single(Section section, Rating rating, double discharge, Fluid fluid) {
        if (section.breaks().length > 0) {
            return Double.NaN;
        }
        double height = section.height();
        double start = height < Double.POSITIVE_INFINITY ? height : 1;
        double atStart = rating.applyAsDouble(start);
        if (start == height
                && (discharge >= atStart * (1 - 1e-14) || mayTurnTwice(section, discharge, atStart, fluid))) {
            return Double.NaN;
        }
        double guess = section.estimateDepth(start, discharge / atStart);
        if (!(guess > 0 && guess < height)) {
            guess = start / 2;
        }
        double atGuess = rating.applyAsDouble(guess);
        double gap = Roots.logRatio(atGuess, discharge);
        double step = Roots.logRatio(section.estimateDepth(guess, discharge / atGuess), guess);
        return Roots.monotonic(rating, discharge, guess, gap, step * gap < 0 ? step : -gap / 2, true, 0, height);
    }

    /** Towards a crown the Reynolds number falls; if it falls into the critical zone, the discharge can rise again. */
    private static boolean mayTurnTwice(Section section, double discharge, double full, Fluid fluid) {
        // No perimeter is a hundred times the height in practice, which spares the usual case a look at the section.
        return discharge > 0.8 * full
                && full < 1e5 * fluid.viscosity() * section.height()
                && full
                        < 1000
                                * fluid.viscosity()
                                * section.wetted(section.height()).wettedPerimeter();
    }

    /** Returns every normal depth, in rising order. */
    static List<Double> normal(Section section, Rating rating, double discharge, Fluid fluid) {
        List<Double> depths = new Scan(rating, knots(section, rating, discharge, fluid)).roots(discharge);
        if (section.isClosed()) {
            // The perimeter is so steep at a crown that the last depth below it differs in the eighth digit.
            double height = section.height();
            double excess = discharge / rating.applyAsDouble(height) - 1;
            if (excess > -1e-14 && excess < 1e-7) {
                depths.removeIf(depth -> depth > height * (1 - 1e-12));
                depths.add(height);
            }
        }
        return depths;
    }

    static Capacity capacity(Section section, Rating rating, Fluid fluid) {
        Peak peak = new Scan(rating, knots(section, rating, Double.POSITIVE_INFINITY, fluid)).peak();
        return new Capacity(peak.value(), peak.at());
    }

    static List<Double> critical(Section section, double discharge, double gravity) {
        CriticalRating rating = new CriticalRating(section, gravity);
        double top = top(section, rating, discharge);
        double[] breaks = section.breaks();
        if (breaks.length > 0) {
            return List.copyOf(new Scan(rating, knots(breaks, top)).roots(discharge));
        }
        double depth = Roots.monotonic(rating, discharge, top / 2, 1.9, 0, top);
        return Double.isNaN(depth) ? List.of() : List.of(depth);
    }

    private static double[] knots(Section section, Rating rating, double discharge, Fluid fluid) {
        double top = top(section, rating, discharge);
        double[] knots = knots(section.breaks(), top);
        if (section.isClosed() && mayTurnTwice(section, discharge, rating.applyAsDouble(section.height()), fluid)) {
            DoubleStream crown = IntStream.range(1, CROWN_KNOTS)
                    .mapToDouble(i -> top * (1 - 0.25 * i * i / (CROWN_KNOTS * CROWN_KNOTS)));
            return DoubleStream.concat(Arrays.stream(knots), crown)
                    .sorted()
                    .distinct()
                    .toArray();
        }
        return knots;
    }

    private static double[] knots(double[] breaks, double top) {
        double[] knots = new double[breaks.length + 2];
        int count = 1;
        for (double depth : breaks) {
            if (depth > 0 && depth < top) {
                knots[count++] = depth;
            }
        }
        knots[count] = top;
        return Arrays.copyOf(knots, count + 1);
    }

    /** Returns the greatest depth with a free surface, or for a channel with no top, one that carries too much. */
    private static double top(Section section, DoubleUnaryOperator rating, double discharge) {
        double height = section.height();
        if (height < Double.POSITIVE_INFINITY) {
            return section.isClosed() ? Math.nextDown(height) : height;
        }
        double[] breaks = section.breaks();
        double top = breaks.length == 0 ? 1 : 2 * breaks[breaks.length - 1];
        while (rating.applyAsDouble(top) <= discharge && top < 1e100) {
            top *= 4;
        }
        return top;
    }
}
