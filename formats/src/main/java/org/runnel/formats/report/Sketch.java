package org.runnel.formats.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.runnel.flow.Point;
import org.runnel.flow.Section;
import org.runnel.solver.Solution;

/** The section and its water in a few lines of characters, for a glance in a terminal. */
final class Sketch {
    private static final int ROWS = 8;

    private Sketch() {}

    /** Returns nothing for a pipe that is full. */
    static Block of(Solution solution) {
        Block block = Block.titled("");
        if (!solution.flow().hasFreeSurface()) {
            return block;
        }
        double depth = solution.flow().depth();
        Section section = solution.section();
        double top = Double.isFinite(section.height()) ? section.height() : depth * 4 / 3;
        List<Point> wall = section.outline(top);
        DoubleSummaryStatistics across = wall.stream().mapToDouble(Point::x).summaryStatistics();
        double width = across.getMax() - across.getMin();
        int columns = (int) Math.max(6, Math.min(56, Math.round(2.1 * ROWS * width / top)));
        boolean[][] inside = new boolean[ROWS + 4][columns + 4];
        for (int row = 0; row < ROWS; row++) {
            double[] crossings = crossings(wall, top * (ROWS - row - 0.5) / ROWS);
            for (int column = 0; column < columns; column++) {
                double x = across.getMin() + width * (column + 0.5) / columns;
                inside[row + 2][column + 2] = Arrays.stream(crossings)
                                        .filter(crossing -> crossing < x)
                                        .count()
                                % 2
                        == 1;
            }
        }
        long surface = ROWS + 2 - Math.max(1, Math.round(ROWS * depth / top));
        for (int row = section.isClosed() ? 1 : 2; row < ROWS + 3; row++) {
            StringBuilder line = new StringBuilder("  ");
            for (int column = 1; column < columns + 3; column++) {
                boolean beside = inside[row - 1][column]
                        || inside[row + 1][column]
                        || inside[row][column - 1]
                        || inside[row][column + 1];
                line.append(inside[row][column] ? (row >= surface ? '~' : ' ') : beside ? '#' : ' ');
            }
            block.row(line.toString());
        }
        return block;
    }

    private static double[] crossings(List<Point> wall, double y) {
        return IntStream.range(0, wall.size())
                .mapToDouble(i -> {
                    Point a = wall.get(i);
                    Point b = wall.get((i + 1) % wall.size());
                    return (a.y() < y) == (b.y() < y)
                            ? Double.NaN
                            : a.x() + (b.x() - a.x()) * (y - a.y()) / (b.y() - a.y());
                })
                .filter(Double::isFinite)
                .toArray();
    }
}
