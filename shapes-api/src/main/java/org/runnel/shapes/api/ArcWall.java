package org.runnel.shapes.api;

import static java.lang.Math.sqrt;

import org.runnel.flow.Point;
import org.runnel.numerics.Segments;

/** An arc within one quadrant, and its share of the wetted area, perimeter and top width. */
final class ArcWall {
    private final Point low;
    private final Point high;
    private final double diameter;
    private final double centreX;
    private final double bottom;
    private final double top;
    private final double side;
    private final double direction;

    ArcWall(Edge edge) {
        boolean rising = edge.to().y() > edge.from().y();
        low = rising ? edge.from() : edge.to();
        high = rising ? edge.to() : edge.from();
        direction = rising ? 1 : -1;
        side = direction * Math.signum(edge.radius());
        double radius = Math.abs(edge.radius());
        diameter = 2 * radius;
        Point centre = edge.centre();
        // Where the arc starts level, its circle must touch that point exactly, or a thin film would lose its digits.
        boolean invert = Math.abs(centre.x() - low.x()) < 1e-12 * radius;
        boolean crown = Math.abs(centre.x() - high.x()) < 1e-12 * radius;
        centreX = invert ? low.x() : crown ? high.x() : centre.x();
        bottom = invert ? low.y() : centre.y() - radius;
        top = crown ? high.y() : centre.y() + radius;
    }

    boolean isWetAt(double depth) {
        return depth > low.y();
    }

    double x(double depth) {
        return depth >= high.y() ? high.x() : centreX + side * sqrt(Math.max(0, (depth - bottom) * (top - depth)));
    }

    double width(double depth, double x) {
        return depth > high.y() ? 0 : direction * x;
    }

    /** Returns the rise of the wet part over its chord, as a share of the diameter. */
    double rise(double depth, double x) {
        double dx = x - low.x();
        double dy = Math.min(depth, high.y()) - low.y();
        double sineSquared = (dx * dx + dy * dy) / (diameter * diameter);
        return sineSquared / (2 + 2 * sqrt(1 - sineSquared));
    }

    /** Returns ∫x dy along the wet part: a trapezium up to its chord, and the segment beyond. */
    double area(double depth, double x, double unitSegment) {
        return direction
                * ((x + low.x()) / 2 * (Math.min(depth, high.y()) - low.y())
                        + side * diameter * diameter * unitSegment);
    }

    double length(double rise, double unitSegment) {
        return diameter * Segments.arc(rise, unitSegment, Segments.chord(rise));
    }
}
