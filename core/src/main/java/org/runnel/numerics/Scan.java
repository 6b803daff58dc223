package org.runnel.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds every root, or the highest peak, of a function that is cut into stretches by knots.
 *
 * <p>Within a stretch the function is continuous and turns at most once; at a knot it may jump, and there it has the
 * value of the stretch below. Runs of stretches are skipped wherever the function's bounds rule them out, so a survey
 * of many points costs few evaluations.
 */
public final class Scan {
    /** A value this close to the target, relatively, is the target: the rest is rounding. */
    private static final double ROUNDING = 1e-14;

    private final Curve curve;
    private final double[] knots;

    /** A function, NaN where it is not defined, with optional bounds. */
    public interface Curve extends DoubleUnaryOperator {
        /** Returns a value that the function does not go below between two arguments. */
        default double least(double from, double to) {
            return Double.NEGATIVE_INFINITY;
        }

        /** Returns a value that the function does not go above between two arguments. */
        default double greatest(double from, double to) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** Takes two or more knots in rising order; the first and the last bound the search. */
    public Scan(Curve curve, double[] knots) {
        this.curve = curve;
        this.knots = knots;
    }

    /** Returns, in rising order, every argument at which the function has a positive target value. */
    public List<Double> roots(double target) {
        List<Double> roots = new ArrayList<>();
        roots(0, knots.length - 1, target, roots);
        return roots;
    }

    /** Returns the greatest value; it is NaN if the function is defined nowhere. */
    public Peak peak() {
        return peak(0, knots.length - 1, new Peak(Double.NaN, Double.NaN));
    }

    private Peak peak(int first, int last, Peak best) {
        if (!Double.isNaN(best.value()) && curve.greatest(knots[first], knots[last]) <= best.value()) {
            return best;
        }
        if (last - first > 1) {
            int middle = (first + last) >>> 1;
            return peak(first, middle, peak(middle, last, best));
        }
        Stretch s = stretch(first);
        return s == null ? best : best.higher(Peak.of(curve, s.from, s.atFrom, s.to, s.atTo));
    }

    private void roots(int first, int last, double target, List<Double> roots) {
        if (curve.greatest(knots[first], knots[last]) < target * (1 - 1e-12)
                || curve.least(knots[first], knots[last]) > target * (1 + 1e-12)) {
            return;
        }
        if (last - first > 1) {
            int middle = (first + last) >>> 1;
            roots(first, middle, target, roots);
            roots(middle, last, target, roots);
            return;
        }
        Stretch s = stretch(first);
        if (s == null) {
            return;
        }
        int before = side(s.atFrom, target);
        int after = side(s.atTo, target);
        if (before == 0) {
            add(s.from, roots);
        }
        if (before * after < 0) {
            add(Roots.between(curve, target, s.from, s.atFrom, s.to, s.atTo), roots);
        } else if (before + after != 0) {
            turn(s, before, after, target, roots);
        }
        if (after == 0) {
            add(s.to, roots);
        }
    }

    /** Neither end is across the target, but the function may cross it and come back. */
    private void turn(Stretch s, int before, int after, double target, List<Double> roots) {
        int sign = before + after < 0 ? 1 : -1;
        Peak turn = Peak.of(x -> sign * curve.applyAsDouble(x), s.from, sign * s.atFrom, s.to, sign * s.atTo);
        double atTurn = sign * turn.value();
        int side = side(atTurn, target);
        if (side == 0 && before != 0 && after != 0) {
            add(turn.at(), roots);
        }
        if (side * before < 0) {
            add(Roots.between(curve, target, s.from, s.atFrom, turn.at(), atTurn), roots);
        }
        if (side * after < 0) {
            add(Roots.between(curve, target, turn.at(), atTurn, s.to, s.atTo), roots);
        }
    }

    private static int side(double value, double target) {
        return Math.abs(value - target) <= ROUNDING * target ? 0 : value < target ? -1 : 1;
    }

    private static void add(double root, List<Double> roots) {
        if (!Double.isNaN(root) && (roots.isEmpty() || root - roots.get(roots.size() - 1) > 1e-12 * Math.abs(root))) {
            roots.add(root);
        }
    }

    private record Stretch(double from, double atFrom, double to, double atTo) {}

    /** Returns the part of a stretch on which the function is defined. */
    private @Nullable Stretch stretch(int index) {
        double from = index == 0 ? knots[0] : Math.nextUp(knots[index]);
        double to = knots[index + 1];
        double atFrom = curve.applyAsDouble(from);
        double atTo = curve.applyAsDouble(to);
        if (Double.isNaN(atFrom) && Double.isNaN(atTo)) {
            return null;
        }
        if (Double.isNaN(atFrom)) {
            from = edge(to, from);
            atFrom = curve.applyAsDouble(from);
        } else if (Double.isNaN(atTo)) {
            to = edge(from, to);
            atTo = curve.applyAsDouble(to);
        }
        return new Stretch(from, atFrom, to, atTo);
    }

    private double edge(double defined, double undefined) {
        double inside = defined;
        double outside = undefined;
        for (int i = 0; i < 56; i++) {
            double middle = (inside + outside) / 2;
            if (Double.isNaN(curve.applyAsDouble(middle))) {
                outside = middle;
            } else {
                inside = middle;
            }
        }
        return inside;
    }
}
