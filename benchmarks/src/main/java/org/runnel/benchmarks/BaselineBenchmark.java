package org.runnel.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;

/** The baselines, in nanoseconds a problem. */
public class BaselineBenchmark extends PerProblem {

    /** Made by JMH. */
    public BaselineBenchmark() {}

    /** A full pipe's diameter. */
    @Benchmark
    public double[] brentDiameter(Cases c) {
        for (int i = 0; i < Cases.COUNT; i++) {
            c.result[i] = Baselines.diameter(c.fullDischarge[i], c.slope[i], c.roughness[i]);
        }
        return c.result;
    }

    /** Normal depth in a circle. */
    @Benchmark
    public double[] brentCircleManning(Cases c) {
        for (int i = 0; i < Cases.COUNT; i++) {
            c.result[i] = Baselines.circleManning(c.diameter[i], c.manningDischarge[i], c.slope[i], c.manningN[i]);
        }
        return c.result;
    }

    /** Normal depth in a circle. */
    @Benchmark
    public double[] brentCircleColebrook(Cases c) {
        for (int i = 0; i < Cases.COUNT; i++) {
            c.result[i] = Baselines.circleColebrook(c.diameter[i], c.colebrookDischarge[i], c.slope[i], c.roughness[i]);
        }
        return c.result;
    }

    /** Normal depth in a trapezoid. */
    @Benchmark
    public double[] brentTrapezoid(Cases c) {
        for (int i = 0; i < Cases.COUNT; i++) {
            c.result[i] = Baselines.trapezoid(
                    c.bottomWidth[i], c.sideSlope[i], c.canalDischarge[i], c.slope[i], c.manningN[i]);
        }
        return c.result;
    }

    /** The friction factor. */
    @Benchmark
    public double[] clamond(Cases c) {
        for (int i = 0; i < Cases.COUNT; i++) {
            c.result[i] = Baselines.clamond(c.relativeRoughness[i], c.reynolds[i]);
        }
        return c.result;
    }

    /** A full pipe's diameter, explicitly. */
    @Benchmark
    public double[] roughModel(Cases c) {
        for (int i = 0; i < Cases.COUNT; i++) {
            c.result[i] = Baselines.roughModel(c.fullDischarge[i], c.slope[i], c.roughness[i]);
        }
        return c.result;
    }
}
