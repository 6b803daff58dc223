package org.runnel.shapes.circular;

import static java.lang.Math.sqrt;

/** Legendre's integral of the second kind, through Carlson's symmetric forms and their duplication rule. */
final class EllipticIntegral {
    /** The series are of fifth order, so arguments this close leave an error of about 1e-16. */
    private static final double CLOSE = 3e-3;

    private EllipticIntegral() {}

    /** Returns E(t | m) = sin t·R_F − (m/3)·sin³t·R_D, from sin t, cos t and 1 − m, for t up to a right angle. */
    static double secondKind(double sine, double cosine, double complement) {
        double x = cosine * cosine;
        double y = x + complement * sine * sine;
        double z = 1;
        double tail = 0;
        double weight = 1;
        while (Math.max(Math.abs(x - z), Math.abs(y - z)) > CLOSE * z) {
            double rootZ = sqrt(z);
            double lambda = sqrt(x) * (sqrt(y) + rootZ) + sqrt(y) * rootZ;
            tail += weight / (rootZ * (z + lambda));
            weight /= 4;
            x = (x + lambda) / 4;
            y = (y + lambda) / 4;
            z = (z + lambda) / 4;
        }
        return sine * first(x, y, z) - (1 - complement) * sine * sine * sine * (tail + weight * second(x, y, z) / 3);
    }

    /** R_F for nearly equal arguments. */
    private static double first(double x, double y, double z) {
        double mean = (x + y + z) / 3;
        double a = 1 - x / mean;
        double b = 1 - y / mean;
        double e2 = a * b - (a + b) * (a + b);
        double e3 = -a * b * (a + b);
        return (1 - e2 / 10 + e3 / 14 + e2 * e2 / 24 - 3 * e2 * e3 / 44) / sqrt(mean);
    }

    /** R_D for nearly equal arguments. */
    private static double second(double x, double y, double z) {
        double mean = (x + y + 3 * z) / 5;
        double a = 1 - x / mean;
        double b = 1 - y / mean;
        double c = -(a + b) / 3;
        double e2 = a * b - 6 * c * c;
        double e3 = (3 * a * b - 8 * c * c) * c;
        double e4 = 3 * (a * b - c * c) * c * c;
        double e5 = a * b * c * c * c;
        return (1 - 3 * e2 / 14 + e3 / 6 + 9 * e2 * e2 / 88 - 3 * e4 / 22 - 9 * e2 * e3 / 52 + 3 * e5 / 26)
                / (mean * sqrt(mean));
    }
}
