package org.runnel.benchmarks;

import static java.lang.Math.log10;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** What a careful engineer would write from the textbook, to the same accuracy as Runnel. */
final class Baselines {
    private static final double G = Cases.WATER.gravity();
    private static final double NU = Cases.WATER.viscosity();
    private static final BrentSolver BRENT = new BrentSolver(1e-14, 1e-300, 0);

    private Baselines() {}

    private static double solve(UnivariateFunction gap, double low, double high) {
        return BRENT.solve(200, gap, low, high);
    }

    private static double colebrookVelocity(double radius, double slope, double roughness) {
        double shear = sqrt(8 * G * radius * slope);
        return -2 * shear * log10(roughness / (14.8 * radius) + 2.51 * NU / (4 * radius * shear));
    }

    static double diameter(double discharge, double slope, double roughness) {
        return solve(d -> Math.PI / 4 * d * d * colebrookVelocity(d / 4, slope, roughness) - discharge, 0.01, 10);
    }

    static double circleManning(double diameter, double discharge, double slope, double n) {
        return solve(
                depth -> {
                    double angle = 2 * Math.acos(1 - 2 * depth / diameter);
                    double area = diameter * diameter / 8 * (angle - Math.sin(angle));
                    return area * pow(area / (diameter * angle / 2), 2.0 / 3) * sqrt(slope) / n - discharge;
                },
                1e-3 * diameter,
                0.938 * diameter);
    }

    static double circleColebrook(double diameter, double discharge, double slope, double roughness) {
        return solve(
                depth -> {
                    double angle = 2 * Math.acos(1 - 2 * depth / diameter);
                    double area = diameter * diameter / 8 * (angle - Math.sin(angle));
                    return area * colebrookVelocity(area / (diameter * angle / 2), slope, roughness) - discharge;
                },
                1e-3 * diameter,
                0.938 * diameter);
    }

    static double trapezoid(double bottom, double side, double discharge, double slope, double n) {
        return solve(
                depth -> {
                    double area = (bottom + side * depth) * depth;
                    return area * pow(area / (bottom + 2 * depth * sqrt(1 + side * side)), 2.0 / 3) * sqrt(slope) / n
                            - discharge;
                },
                1e-3,
                20);
    }

    /** Two iterations of the method in Clamond, Efficient resolution of the Colebrook equation. */
    static double clamond(double relativeRoughness, double reynolds) {
        double x1 = relativeRoughness * reynolds * (2.302585092994046 / 18.574);
        double x2 = Math.log(reynolds * (2.302585092994046 / 5.02));
        double f = x2 - 0.2;
        for (int i = 0; i < 2; i++) {
            double e = (Math.log(x1 + f) + f - x2) / (1 + x1 + f);
            f -= (1 + x1 + f + 0.5 * e) * e * (x1 + f) / (1 + x1 + f + e * (1 + e * (1.0 / 3)));
        }
        double root = 2.302585092994046 / 2 / f;
        return root * root;
    }

    /** Achour's explicit diameter, which is good to 0.5 %. */
    static double roughModel(double discharge, double slope, double roughness) {
        double model = pow(discharge * discharge / (2 * Math.PI * Math.PI * G * slope), 0.2);
        return model
                * 1.35
                * pow(-log10(roughness / (4.75 * model) + 8.5 * Math.PI * model * NU / (4 * discharge)), -0.4);
    }
}
