package org.runnel.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.runnel.flow.Fill;
import org.runnel.laws.ColebrookWhite;
import org.runnel.shapes.circular.Circle;
import org.runnel.shapes.sewer.Sewers;
import org.runnel.shapes.trapezoidal.Trapezoid;

/** The public API, in nanoseconds a problem, with the making of each law and section counted. */
public class ScalarBenchmark extends PerProblem {

    /** Made by JMH. */
    public ScalarBenchmark() {}

    /** A full pipe's diameter. */
    @Benchmark
    public double[] diameter(Cases c, Company company) {
        for (int i = 0; i < Cases.COUNT; i++) {
            c.result[i] = c.colebrook(i).size(Circle::new, Fill.FULL, c.fullDischarge[i], c.slope[i]);
        }
        return c.result;
    }

    /** Normal depth in a circle. */
    @Benchmark
    public double[] circleManning(Cases c, Company company) {
        for (int i = 0; i < Cases.COUNT; i++) {
            c.result[i] = c.manning(i)
                    .normalDepth(new Circle(c.diameter[i]), c.manningDischarge[i], c.slope[i])
                    .lowest();
        }
        return c.result;
    }

    /** Normal depth in a circle. */
    @Benchmark
    public double[] circleColebrook(Cases c, Company company) {
        for (int i = 0; i < Cases.COUNT; i++) {
            c.result[i] = c.colebrook(i)
                    .normalDepth(new Circle(c.diameter[i]), c.colebrookDischarge[i], c.slope[i])
                    .lowest();
        }
        return c.result;
    }

    /** Normal depth in a trapezoid. */
    @Benchmark
    public double[] trapezoid(Cases c, Company company) {
        for (int i = 0; i < Cases.COUNT; i++) {
            c.result[i] = c.manning(i)
                    .normalDepth(new Trapezoid(c.bottomWidth[i], c.sideSlope[i]), c.canalDischarge[i], c.slope[i])
                    .lowest();
        }
        return c.result;
    }

    /** Normal depth in a section that is drawn with the outline kit; it has no baseline. */
    @Benchmark
    public double[] egg(Cases c, Company company) {
        for (int i = 0; i < Cases.COUNT; i++) {
            c.result[i] = c.manning(i)
                    .normalDepth(Sewers.egg(1.3 * c.diameter[i]), c.manningDischarge[i], c.slope[i])
                    .lowest();
        }
        return c.result;
    }

    /** The friction factor. */
    @Benchmark
    public double[] frictionFactor(Cases c, Company company) {
        for (int i = 0; i < Cases.COUNT; i++) {
            c.result[i] = ColebrookWhite.frictionFactor(c.relativeRoughness[i], c.reynolds[i]);
        }
        return c.result;
    }

    /** The same problems as {@link #diameter}, by name. */
    @Benchmark
    public double[] preparedDiameter(Cases c, Company company) {
        for (int i = 0; i < Cases.COUNT; i++) {
            c.result[i] = company.diameter.answer(c.fullDischarge[i], c.slope[i], c.roughness[i]);
        }
        return c.result;
    }

    /** The same problems as {@link #circleManning}, by name. */
    @Benchmark
    public double[] preparedDepth(Cases c, Company company) {
        for (int i = 0; i < Cases.COUNT; i++) {
            c.result[i] = company.depth.answer(c.diameter[i], c.manningDischarge[i], c.slope[i], c.manningN[i]);
        }
        return c.result;
    }
}
