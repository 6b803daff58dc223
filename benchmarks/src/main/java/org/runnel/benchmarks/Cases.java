package org.runnel.benchmarks;

import static java.lang.Math.pow;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.runnel.flow.Fluid;
import org.runnel.flow.UniformFlow;
import org.runnel.laws.ColebrookWhite;
import org.runnel.laws.Manning;
import org.runnel.shapes.circular.Circle;
import org.runnel.shapes.trapezoidal.Trapezoid;

/** Seeded problems over the range of practice, so that no branch predictor learns one answer. */
@State(Scope.Benchmark)
public class Cases {
    static final int COUNT = 2048;
    static final Fluid WATER = new Fluid(1e-6, 1000, 9.81);

    private final SplittableRandom random = new SplittableRandom(1);
    final double[] diameter = spread(0.1, 3);
    final double[] slope = spread(2e-4, 0.05);
    final double[] roughness = spread(1e-6, 3e-3);
    final double[] manningN = spread(0.009, 0.03);
    final double[] fill = random.doubles(COUNT, 0.1, 0.8).toArray();
    final double[] bottomWidth = spread(0.3, 30);
    final double[] sideSlope = spread(0.5, 4);
    final double[] depth = spread(0.1, 5);
    final double[] reynolds = spread(4e3, 1e8);
    final double[] relativeRoughness = spread(1e-6, 0.05);
    final double[] fullDischarge = each(i -> colebrook(i).discharge(new Circle(diameter[i]), diameter[i], slope[i]));
    final double[] colebrookDischarge =
            each(i -> colebrook(i).discharge(new Circle(diameter[i]), fill[i] * diameter[i], slope[i]));
    final double[] manningDischarge =
            each(i -> manning(i).discharge(new Circle(diameter[i]), fill[i] * diameter[i], slope[i]));
    final double[] canalDischarge =
            each(i -> manning(i).discharge(new Trapezoid(bottomWidth[i], sideSlope[i]), depth[i], slope[i]));
    final double[] result = new double[COUNT];

    /** Made by JMH. */
    public Cases() {}

    final UniformFlow colebrook(int i) {
        return UniformFlow.of(new ColebrookWhite(roughness[i]), WATER);
    }

    final UniformFlow manning(int i) {
        return UniformFlow.of(new Manning(manningN[i]), WATER);
    }

    private double[] spread(double low, double high) {
        return random.doubles(COUNT).map(share -> low * pow(high / low, share)).toArray();
    }

    private static double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, COUNT).mapToDouble(value).toArray();
    }
}
