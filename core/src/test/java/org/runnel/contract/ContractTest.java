package org.runnel.contract;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.runnel.flow.Fluid;
import org.runnel.flow.Resistance;
import org.runnel.flow.Wetted;
import org.runnel.spi.FrictionLaw;
import org.runnel.spi.Shape;

class ContractTest {
    private static List<String> broken(Shape shape) {
        return Contract.check(shape).stream().map(Contract.Violation::rule).toList();
    }

    private static List<String> broken(FrictionLaw law) {
        return Contract.check(law).stream().map(Contract.Violation::rule).toList();
    }

    @Test
    void soundProvidersPass() {
        assertThat(broken(Fakes.flume("flume"))).isEmpty();
        assertThat(broken(Fakes.law("root", (r, j) -> sqrt(r * j)))).isEmpty();
    }

    @Test
    void wrongShapesAreCaught() {
        assertThat(broken(Fakes.shape("s", (b, y) -> new Wetted(b * y, b + 2 * y, 1.001 * b))))
                .containsExactly("top width is the derivative of area");
        assertThat(broken(Fakes.shape("s", (b, y) -> new Wetted(b * y, b + 2 * y + 1, b))))
                .containsExactly("lengths scale");
        assertThat(broken(Fakes.shape("s", (b, y) -> new Wetted(b * y, 10 * b - y, b))))
                .contains("perimeter never falls");
        assertThat(broken(Fakes.shape("s", (b, y) -> new Wetted(b * b * Math.sin(y / b), b + y, b))))
                .contains("area never falls");
        assertThat(broken(Fakes.shape("s", (b, y) -> new Wetted(b * y + b * b, b + 2 * y, b))))
                .containsExactly("there is no area at depth 0");
        assertThat(broken(Fakes.shape("s", (b, y) -> new Wetted(b * y, Double.NaN, b))))
                .contains("area, perimeter and top width are finite and above 0");
        assertThat(broken(Fakes.shape(
                        "s",
                        (b, y) -> y <= b
                                ? new Wetted(b * y, b + 2 * y, b)
                                : new Wetted(b * b + 50 * b * (y - b), 50 * b + 2 * y, 50 * b))))
                .containsExactly("a section whose discharge falls and rises again declares breaks");
        assertThat(broken(new Fakes.FakeShape("s", List.of(Fakes.WIDTH), values -> {
                    throw new IllegalStateException("oops");
                })))
                .containsExactly("valid values do not throw");
    }

    @Test
    void wrongLawsAreCaught() {
        assertThat(broken(Fakes.law("l", (r, j) -> sqrt(j) * pow(r, -0.1))))
                .containsExactly("velocity rises with radius");
        assertThat(broken(Fakes.law("l", (r, j) -> sqrt(r)))).contains("velocity rises with slope");
        assertThat(broken(Fakes.law("l", (r, j) -> sqrt((r - 0.01) * j))))
                .contains("velocity is finite and not negative");
        assertThat(broken(new Fakes.FakeLaw(
                        "l",
                        List.of(Fakes.FACTOR.monotonic()),
                        values -> (r, j, fluid) -> (2 + Math.sin(values.number("factor"))) * sqrt(r * j))))
                .containsExactly("a monotonic parameter moves the discharge one way");
    }

    @Test
    void wrongInversesAreCaught() {
        Resistance sloppy = new Resistance() {
            @Override
            public double velocity(double radius, double slope, Fluid fluid) {
                return 50 * sqrt(radius * slope);
            }

            @Override
            public double slope(double radius, double velocity, Fluid fluid) {
                return velocity * velocity / (2500.001 * radius);
            }

            @Override
            public double hydraulicRadius(double reducedDischarge, double slope, Fluid fluid) {
                return pow(reducedDischarge / (50 * sqrt(slope)), 0.4001);
            }
        };
        assertThat(broken(new Fakes.FakeLaw("l", List.of(Fakes.FACTOR), values -> sloppy)))
                .containsExactly("the slope agrees with the velocity", "the hydraulic radius agrees with the velocity");
    }
}
