package org.runnel.shapes.natural;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import org.runnel.flow.Point;
import org.runnel.flow.Section;
import org.runnel.flow.Wetted;

/**
 * A stretch of a survey, with depths measured from the lowest point of the whole.
 *
 * @param shape the stretch, with depths from its own lowest point
 * @param floor the height of that point above the lowest of the whole, m
 * @param invert the elevation of the lowest of the whole, m
 * @param points stations and elevations, for drawings
 */
record Ground(Section shape, double floor, double height, double invert, List<Point> points) implements Section {
    Ground {
        points = List.copyOf(points);
    }

    @Override
    public Wetted wetted(double depth) {
        return shape.wetted(depth - floor);
    }

    @Override
    public double[] breaks() {
        return Arrays.stream(shape.breaks())
                .map(depth -> depth + floor)
                .filter(depth -> depth < height)
                .toArray();
    }

    @Override
    public OptionalDouble invertElevation() {
        return OptionalDouble.of(invert);
    }

    @Override
    public List<Point> outline(double top) {
        Deque<Point> wall = new ArrayDeque<>();
        points.forEach(point -> wall.add(new Point(point.x(), point.y() - invert)));
        wall.addFirst(
                new Point(wall.getFirst().x(), Math.max(height, wall.getFirst().y())));
        wall.addLast(
                new Point(wall.getLast().x(), Math.max(height, wall.getLast().y())));
        return List.copyOf(wall);
    }
}
