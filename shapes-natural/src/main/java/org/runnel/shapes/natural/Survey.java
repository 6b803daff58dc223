package org.runnel.shapes.natural;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.runnel.diagnostics.ErrorCode;
import org.runnel.diagnostics.RunnelException;
import org.runnel.flow.CompoundSection;
import org.runnel.flow.Point;
import org.runnel.flow.Resistance;
import org.runnel.flow.Section;
import org.runnel.messages.Digits;
import org.runnel.shapes.api.Outline;

/**
 * Gathers the points of a river section in order, from either side. The water has one level throughout, so ground that
 * stands above it makes islands. An instance is a builder and is not safe to share between threads; its sections are.
 */
public final class Survey {
    private final List<Point> points = new ArrayList<>();
    private final TreeMap<Integer, Optional<Resistance>> divisions = new TreeMap<>(Map.of(0, Optional.empty()));
    private double wallElevation = Double.NEGATIVE_INFINITY;

    /** Starts with no points. */
    public Survey() {}

    /** Adds a point, m. Stations may repeat, for an upright wall, but may not turn back. */
    public Survey point(double station, double elevation) {
        if (!Double.isFinite(station + elevation)) {
            throw refused("Point " + (points.size() + 1) + " lacks a station or an elevation. Give both.");
        }
        points.add(new Point(station, elevation));
        return this;
    }

    /** Starts a new part at the last point, with the wall of the problem. The dividing line is not wetted. */
    public Survey divide() {
        divisions.put(Math.max(0, points.size() - 1), Optional.empty());
        return this;
    }

    /** Starts a new part at the last point, with a wall of its own. */
    public Survey divide(Resistance wall) {
        divisions.put(Math.max(0, points.size() - 1), Optional.of(wall));
        return this;
    }

    /** Raises both ends to an elevation, m, with upright walls that add no friction. */
    public Survey wallsTo(double elevation) {
        wallElevation = elevation;
        return this;
    }

    /** Returns the section. It overtops at the lower of the crests on either side; ground beyond a crest is left out. */
    public Section section() {
        requireOrder();
        int lowest = 0;
        for (int i = 0; i < points.size(); i++) {
            lowest = elevation(i) < elevation(lowest) ? i : lowest;
        }
        int first = crest(lowest, -1);
        int last = crest(lowest, 1);
        double invert = elevation(lowest);
        double rim = Math.max(wallElevation, Math.min(elevation(first), elevation(last)));
        if (rim <= invert) {
            throw refused("The survey holds no water: one side does not rise above its lowest point, "
                    + Digits.of(invert, 10) + " m. Extend it up that bank.");
        }
        Section whole = stretch(first, last, invert, rim)
                .orElseThrow(() -> refused("The survey has no width. Give two different stations."));
        List<Integer> cuts = new ArrayList<>(List.of(first));
        cuts.addAll(divisions.subMap(first, false, last, false).keySet());
        cuts.add(last);
        List<CompoundSection.Part> parts = new ArrayList<>();
        int from = first;
        for (int i = 1; i < cuts.size(); i++) {
            int to = cuts.get(i);
            // An upright wall has no water of its own, so it joins the part that it faces.
            int side = i - 1;
            while (to < last
                    && i + 1 < cuts.size()
                    && isUpright(to, cuts.get(i + 1))
                    && elevation(cuts.get(i + 1)) >= elevation(to)) {
                to = cuts.get(++i);
            }
            if (!isUpright(from, to)) {
                Optional<Resistance> wall = Objects.requireNonNull(divisions.floorEntry(cuts.get(side)))
                        .getValue();
                stretch(from, to, invert, rim).ifPresent(part -> parts.add(new CompoundSection.Part(part, wall)));
                from = to;
            }
        }
        return parts.size() == 1 && parts.get(0).resistance().isEmpty() ? whole : new CompoundSection(whole, parts);
    }

    /** Returns the highest point on one side of the lowest, or the end of the survey if a wall stands higher. */
    private int crest(int lowest, int step) {
        int crest = lowest;
        int end = lowest;
        for (int i = lowest; i >= 0 && i < points.size(); i += step) {
            crest = elevation(i) >= elevation(crest) ? i : crest;
            end = i;
        }
        return wallElevation >= elevation(crest) ? end : crest;
    }

    /** Returns the ground between two points, within dry walls; nothing if no water can stand on it. */
    private Optional<Section> stretch(int from, int to, double invert, double rim) {
        double floor = IntStream.rangeClosed(from, to)
                .mapToDouble(this::elevation)
                .min()
                .orElseThrow();
        if (floor >= rim || isUpright(from, to)) {
            return Optional.empty();
        }
        Outline outline = Outline.startAt(points.get(from).x(), Math.max(rim, elevation(from)) - invert)
                .dryLineTo(points.get(from).x(), elevation(from) - invert);
        for (int i = from + 1; i <= to; i++) {
            outline.lineTo(points.get(i).x(), elevation(i) - invert);
        }
        outline.dryLineTo(points.get(to).x(), Math.max(rim, elevation(to)) - invert);
        return Optional.of(
                new Ground(outline.open(), floor - invert, rim - invert, invert, points.subList(from, to + 1)));
    }

    private void requireOrder() {
        if (points.size() < 2) {
            throw refused(
                    "The survey has " + points.size() + " points. Give at least three, or two and a wall elevation.");
        }
        double direction = points.get(points.size() - 1).x() - points.get(0).x();
        for (int i = 1; i < points.size(); i++) {
            double step = points.get(i).x() - points.get(i - 1).x();
            if (step != 0 && !(step * direction > 0)) {
                throw refused(
                        "Point " + (i + 1) + ", at station "
                                + Digits.of(points.get(i).x(), 8)
                                + " m, turns back. Put the points in order across the section; an overhang cannot be surveyed this way.");
            }
        }
    }

    private boolean isUpright(int from, int to) {
        return points.get(from).x() == points.get(to).x();
    }

    private double elevation(int index) {
        return points.get(index).y();
    }

    private static RunnelException refused(String message) {
        return new RunnelException(ErrorCode.INVALID_SECTION, "points", message);
    }
}
