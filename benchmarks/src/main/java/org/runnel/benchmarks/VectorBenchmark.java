package org.runnel.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.runnel.bulk.Kernels;

/** The array kernels on one thread, in nanoseconds a problem. */
@Fork(jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class VectorBenchmark extends PerProblem {
    private final Kernels kernels = Kernels.fastest();

    /** Made by JMH. */
    public VectorBenchmark() {}

    /** The friction factor. */
    @Benchmark
    public double[] vectorFrictionFactor(Cases c) {
        kernels.frictionFactor(c.relativeRoughness, c.reynolds, c.result);
        return c.result;
    }

    /** A full pipe's diameter. */
    @Benchmark
    public double[] vectorDiameter(Cases c) {
        kernels.pipeDiameter(c.fullDischarge, c.slope, c.roughness, Cases.WATER, c.result);
        return c.result;
    }

    /** Normal depth in a circle. */
    @Benchmark
    public double[] vectorCircle(Cases c) {
        kernels.circleDepth(c.diameter, c.manningDischarge, c.slope, c.manningN, c.result);
        return c.result;
    }

    /** Normal depth in a trapezoid. */
    @Benchmark
    public double[] vectorTrapezoid(Cases c) {
        kernels.trapezoidDepth(c.bottomWidth, c.sideSlope, c.canalDischarge, c.slope, c.manningN, c.result);
        return c.result;
    }
}
