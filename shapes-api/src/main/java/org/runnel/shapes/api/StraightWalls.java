package org.runnel.shapes.api;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.runnel.flow.Wetted;

/**
 * The straight edges of an outline. Between the levels of their ends, their share of the top width and the perimeter is
 * linear in the depth and their share of the area quadratic; so one sweep upwards finds those polynomials, and a depth
 * then costs one binary search, however many edges there are.
 */
final class StraightWalls {
    private final double[] levels;
    private final double[] area;
    private final double[] width;
    private final double[] widening;
    private final double[] perimeter;
    private final double[] lengthening;

    /** Takes edges that run anticlockwise; an endless one does not stop at its upper end. */
    StraightWalls(List<Edge> edges, Predicate<Edge> endless) {
        levels = levels(edges);
        Sums widthSteps = new Sums(levels.length);
        Sums wideningSteps = new Sums(levels.length);
        Sums perimeterSteps = new Sums(levels.length);
        Sums lengtheningSteps = new Sums(levels.length);
        for (Edge edge : edges) {
            int from = Arrays.binarySearch(levels, edge.from().y());
            int to = Arrays.binarySearch(levels, edge.to().y());
            double length = edge.wetted() ? edge.chord() : 0;
            if (from == to) {
                perimeterSteps.add(from, length);
                continue;
            }
            double rise = Math.abs(edge.to().y() - edge.from().y());
            double run = edge.to().x() - edge.from().x();
            int low = Math.min(from, to);
            widthSteps.add(low, from < to ? edge.from().x() : -edge.to().x());
            wideningSteps.add(low, run / rise);
            lengtheningSteps.add(low, length / rise);
            if (!endless.test(edge)) {
                int high = Math.max(from, to);
                widthSteps.add(high, from < to ? -edge.to().x() : edge.from().x());
                wideningSteps.add(high, -run / rise);
                lengtheningSteps.add(high, -length / rise);
            }
        }
        widening = wideningSteps.running();
        lengthening = lengtheningSteps.running();
        for (int i = 1; i < levels.length; i++) {
            widthSteps.add(i, widening[i - 1] * (levels[i] - levels[i - 1]));
            perimeterSteps.add(i, lengthening[i - 1] * (levels[i] - levels[i - 1]));
        }
        width = widthSteps.running();
        perimeter = perimeterSteps.running();
        Sums areaSteps = new Sums(levels.length);
        for (int i = 1; i < levels.length; i++) {
            double rise = levels[i] - levels[i - 1];
            areaSteps.add(i, rise * (width[i - 1] + widening[i - 1] * rise / 2));
        }
        area = areaSteps.running();
    }

    /** Returns the heights of the edges' ends, and 0, in rising order and each once. */
    static double[] levels(List<Edge> edges) {
        double[] all = new double[2 * edges.size() + 1];
        for (int i = 0; i < edges.size(); i++) {
            all[2 * i] = edges.get(i).from().y();
            all[2 * i + 1] = edges.get(i).to().y();
        }
        Arrays.sort(all);
        int count = 1;
        for (double level : all) {
            if (level > all[count - 1]) {
                all[count++] = level;
            }
        }
        return Arrays.copyOf(all, count);
    }

    /** Returns their share at a depth above 0. A level edge exactly at the surface is still dry. */
    Wetted below(double depth) {
        int found = Arrays.binarySearch(levels, depth);
        int i = found >= 0 ? found - 1 : -found - 2;
        double rise = depth - levels[i];
        return new Wetted(
                area[i] + rise * (width[i] + widening[i] * rise / 2),
                perimeter[i] + lengthening[i] * rise,
                width[i] + widening[i] * rise);
    }

    /** Sums in twice the precision, since a nearly level edge adds a huge rate and then takes it away again. */
    private static final class Sums {
        private final double[] high;
        private final double[] low;

        Sums(int count) {
            high = new double[count];
            low = new double[count];
        }

        void add(int index, double term) {
            double sum = high[index] + term;
            double kept = sum - high[index];
            low[index] += (high[index] - (sum - kept)) + (term - kept);
            high[index] = sum;
        }

        double[] running() {
            double[] totals = new double[high.length];
            for (int i = 0; i < totals.length; i++) {
                if (i > 0) {
                    add(i, high[i - 1]);
                    low[i] += low[i - 1];
                }
                totals[i] = high[i] + low[i];
            }
            return totals;
        }
    }
}
